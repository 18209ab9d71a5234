import type {Extension} from 'micromark-util-types'
import {Prefixes} from '../../core/options/prefixes.js'
import type {ResolvedOptions} from '../../core/options/types.js'
import {colonBeforeBlank} from './blank-name.js'
import {attributes, attributesTrigger, leftBrace} from './braces.js'
import {colon, colonCode, colonTrigger} from './colon.js'
import {latexCommands} from './commands.js'
import {onlyFor} from './pruning.js'

/** The constructs that keep our syntax from other plugins, and from the parser, until it is read as text. */
export function guards({figures, kinds}: ResolvedOptions): Extension[] {
  const prefixes = Prefixes.of(figures ? kinds : {})
  const all = [onlyFor(colonTrigger(prefixes), {text: {[colonCode]: colon(prefixes)}})]
  all.push(colonBeforeBlank)
  all.push(onlyFor(attributesTrigger, {text: {[leftBrace]: attributes}}))
  if (figures) all.push(latexCommands)
  return all
}
