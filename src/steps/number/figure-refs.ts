import {asTyped} from '../../core/tree/to-text.js'
import type {Resolver} from './resolver.js'

/** A figure, table, listing, equation or theorem, as left in `file.data.figures`. */
export interface FigureRef {
  kind: string
  tag?: string
  id?: string
  number?: string
  /** Plain text, without the label. */
  caption: string
}

export function figureRefs(resolver: Resolver): FigureRef[] {
  return resolver.catalogue.targets
    .filter(({kind}) => kind !== 'section')
    .map((target) => {
      const {kind, tags, id, number} = target
      const caption = asTyped(resolver.captionOf(target))
      return {kind, ...(tags[0] && {tag: tags[0]}), ...(id && {id}), ...(number && {number}), caption}
    })
}
