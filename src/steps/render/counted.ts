import type {Counted} from '../../core/markup/parts.js'
import type {Target} from '../../core/model/targets.js'
import type {Renderer} from './renderer.js'

export function countedProps(target: Target | undefined, {resolver}: Renderer): Counted {
  return {kind: target?.kind, number: target?.number, label: target && resolver.wording.label(target)}
}
