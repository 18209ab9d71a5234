import type {TokenizeContext} from 'micromark-util-types'

const reach = 64

/** What was typed just before the place where a construct is being tried. */
export function textBefore(context: TokenizeContext): string {
  const {events} = context
  let text = ''
  for (let index = events.length - 1; index > 0 && text.length < reach; index--) {
    const token = events[index]?.[1]
    if (token && token === events[index - 1]?.[1]) text = context.sliceSerialize(token) + text
    if (index < events.length - reach) break
  }
  return text.slice(-reach)
}
