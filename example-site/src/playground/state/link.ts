// A shared link holds its state in the fragment, which a browser sends to no server.
import {type Choices, controls, isChanged} from '../settings/controls'
import {compress, decompress} from './compression'

export interface State {
  markdown: string
  choices: Choices
}

export interface Link {
  state: State
  /** It was cut off or garbled on its way, so the text may be incomplete. */
  isDamaged: boolean
}

/** Characters. Up to here a link stays readable, and beyond it is compressed. */
const longestPlain = 2000

function fragmentOf(choices: Choices, field: 'md' | 'z', text: string): string {
  const changed = Object.keys(controls).filter((name) => isChanged(name, choices))
  return `#${new URLSearchParams([...changed.map((name) => [name, choices[name]]), [field, text]])}`
}

export const toFragment = ({markdown, choices}: State): string => fragmentOf(choices, 'md', markdown)

export async function toShortFragment(state: State): Promise<string> {
  const plain = toFragment(state)
  return plain.length > longestPlain ? fragmentOf(state.choices, 'z', await compress(state.markdown)) : plain
}

export const isLink = (fragment: string): boolean => /[#&](md|z)=/.test(fragment)

/** Anyone can write a link, so nothing but the text and the listed controls is read from it. */
export async function fromFragment(fragment: string): Promise<Link> {
  const fields = new URLSearchParams(fragment.slice(1))
  const plain = fields.get('md')
  const {text, isWhole} = plain === null ? await decompress(fields.get('z') ?? '') : {text: plain, isWhole: true}
  const choices = Object.fromEntries(Object.keys(controls).map((name) => [name, fields.get(name) ?? '']))
  return {state: {markdown: text, choices}, isDamaged: !isWhole || fields.has('damaged')}
}
