import type {Options} from 'remark-figura'
import {languages} from './languages'

export interface Control {
  /** The first is the default. */
  values: readonly (string | boolean)[]
  help: string
}

const on = [true, false]
const off = [false, true]

/** Each option that can be chosen, by its path. */
export const controls: Record<string, Control> = {
  numbering: {values: ['per-page', 'per-section', false], help: 'Where counting starts again.'},
  locale: {values: Object.keys(languages), help: 'The language of labels and titles.'},
  figures: {values: ['all', 'explicit', false], help: '`explicit` needs a tag or a written caption.'},
  captionSource: {values: ['alt', 'title', 'both'], help: 'Where an image’s caption comes from.'},
  captionPosition: {values: ['by kind', 'top', 'bottom'], help: 'By kind, only a table has it on top.'},
  inlineImages: {values: ['keep', 'split'], help: '`split` lifts an image out of its sentence.'},
  linkedImages: {values: off, help: 'An image that is a link is a figure too.'},
  'theorems.numbered': {values: ['tagged', 'all'], help: 'Which theorems get a number.'},
  'theorems.counter': {values: ['separate', 'shared'], help: '`shared` counts all their kinds together.'},
  'math.dollars': {values: ['pandoc', 'remark-math'], help: 'With pandoc’s rules, prices stay prose.'},
  'math.singleDollar': {values: on, help: '`$x$` is a formula.'},
  'math.brackets': {values: off, help: '`\\(x\\)` and `\\[x\\]` are formulas.'},
  asides: {values: on, help: 'A quote that opens with `[!NOTE]` is an aside.'},
  'headings.numbered': {values: off, help: 'Number the headings from `##` down.'},
  dividers: {values: off, help: '`--- Text` is a rule with a label.'},
  'captions.emphasis': {values: off, help: 'An italic line after an image is its caption.'},
  'captions.trailing': {values: off, help: 'Text right after an image is its caption.'},
  'captions.blockquote': {values: off, help: 'A quote after an image is its caption.'}
}

/** The controls that were changed, with their values as text. */
export type Choices = Record<string, string>

/** A control's value. Whatever `choices` holds, it is one of those listed above. */
export function chosen(name: string, choices: Choices): string | boolean {
  const {values} = controls[name]
  return values.find((value) => String(value) === choices[name]) ?? values[0]
}

export const isChanged = (name: string, choices: Choices): boolean => chosen(name, choices) !== controls[name].values[0]

/** Players always wait for a click, since a link must not be able to call on another site. */
export function toOptions(choices: Choices): Options {
  const options: Record<string, unknown> = {embeds: {consent: true}}
  for (const name of Object.keys(controls).filter((each) => isChanged(each, choices))) {
    const [option, part] = name.split('.')
    const value = chosen(name, choices)
    options[option] = part ? {...(options[option] as object), [part]: value} : value
  }
  return options
}
