import fs from 'node:fs'
import path from 'node:path'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {root} from '../../scripts/install.mjs'

export const names = [
  'README.md',
  'CHANGELOG.md',
  'CONTRIBUTING.md',
  ...fs
    .readdirSync(path.join(root, 'docs'))
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`)
]
export const read = (name) => fs.readFileSync(path.join(root, name), 'utf8')

/** Each code block that is followed by its result, as `html` or as `text`. */
export function examplesIn(name, lang) {
  const {children} = unified().use(remarkParse).parse(read(name))
  return children.flatMap((block, index) => {
    const result = children[index + 1]
    return block.lang === lang && ['html', 'text'].includes(result?.lang) ? {block, result} : []
  })
}
