// What Docusaurus changes in a page's text before it parses it. Here every line keeps its number, and code is spared.
// https://github.com/facebook/docusaurus/blob/main/packages/docusaurus-mdx-loader/src/preprocessor.ts

export const admonitionNames = [
  'note',
  'tip',
  'info',
  'warning',
  'danger',
  'caution',
  'important',
  'success',
  'secondary'
]

const fenceLine = /^([>\s]*(?:(?:[-+*]|\d+[.)]) +)?)(`{3,}(?=[^`]*$)|~{3,})(.*)$/
const titled = new RegExp(String.raw`^([>\s]*:{3,}(?:${admonitionNames.join('|')})) +([^\s[{].*|\[.*[^\]}\s]\s*)$`)

/** `:::tip Title` is no directive, and `:::tip[Title]` is. */
const withLabel = (line: string): string =>
  line.replace(titled, (_, opening: string, title: string) => `${opening}[${title.trimEnd()}]`)

/** MDX would take a heading's `{#id}` for an expression. */
const withEscapedId = (line: string): string => (/^#{1,6} /.test(line) ? line.replace(/(?<!\\)\{#/, '\\{#') : line)

/** With `isSiteMdx`, the page is MDX as a Docusaurus site has it, where a block of `mdx-code-block` is no code. */
export function rewriteForDocusaurus(text: string, isSiteMdx: boolean): string {
  if (!isSiteMdx && !text.includes(':::')) return text
  const open: {fence: string; isCode: boolean}[] = []
  const lines = text.split('\n').map((line) => {
    const [, prefix = '', fence, info = ''] = fenceLine.exec(line) ?? []
    const inner = open.at(-1)
    if (fence && inner && fence.startsWith(inner.fence) && info.trim() === '') {
      open.pop()
      return inner.isCode ? line : prefix
    }
    if (inner?.isCode) return line
    if (!fence) return withLabel(isSiteMdx ? withEscapedId(line) : line)
    const isCode = !isSiteMdx || info.trim() !== 'mdx-code-block'
    open.push({fence, isCode})
    return isCode ? line : prefix
  })
  return lines.join('\n')
}
