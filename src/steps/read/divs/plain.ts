import type {AttributeList} from '../../../core/attribute-list.js'
import {inNamespace} from '../../../core/page/ids.js'
import type {Page} from '../../../core/page/page.js'
import type {Content} from '../../../core/tree/nodes.js'
import type {FencedDiv} from './form.js'

/** A written id, which no figure or heading may then take. */
export function claimId(list: AttributeList, page: Page): string | undefined {
  const id = list.id && inNamespace(list.id, page.options)
  if (id) page.takenIds.add(id)
  return id
}

/** Any other div keeps its classes and its id. */
export const plainDiv = ({list, blocks, position}: FencedDiv, page: Page): Content[] => [
  {type: 'figuraDiv', id: claimId(list, page), classes: list.classes, children: blocks, position}
]
