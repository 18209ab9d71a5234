import type {} from 'mdast-util-gfm'
import type {Handle, Options} from 'mdast-util-to-markdown'
import type {Formula} from '../../../core/tree/nodes.js'
import {readDollar} from './rules.js'

const math: Handle = ({value}: Formula, _parent, {stack}) => {
  const oneLine = stack.includes('tableCell') || stack.includes('headingAtx')
  if (oneLine) return `$$${value.replaceAll('\n', ' ')}$$`
  if (!stack.includes('phrasing')) return value ? `$$\n${value}\n$$` : '$$\n$$'
  return value.includes('\n') ? `$$\n${value}\n$$` : `$$${value}$$`
}

export function dollarsToMarkdown({singleDollar}: {singleDollar: boolean}): Options {
  const inlineMath: Handle = (node: Formula, _parent, _state, {before, after}) => {
    // A new line could start a block.
    const value = node.value.replaceAll('\n', ' ')
    if (!singleDollar) return `$$${value}$$`
    const plain = `$${value}$`
    const {kind, end} = readDollar(plain + after, 0, before.slice(-1), true)
    return kind === 'inline' && end === plain.length ? plain : `$\`${value}\`$`
  }
  const peek = {peek: () => '$'}
  return {
    unsafe: [{character: '$', after: singleDollar ? undefined : '\\$', inConstruct: 'phrasing'}],
    handlers: {
      math,
      inlineMath: Object.assign(inlineMath, peek),
      unclosedMath: ({value}: Formula) => value
    }
  }
}
