import type {Root} from 'mdast'
import remarkDirective from 'remark-directive'
import remarkGfm from 'remark-gfm'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {type Processor, unified} from 'unified'
import {unravel} from './unravel.js'

export const isMdx = (path: string): boolean => /\.mdx$/i.test(path)

/** How a file is parsed where no host does it: for the index, and on the command line. */
export function createParser(mdx: boolean): Processor<Root> {
  return unified()
    .use(remarkParse)
    .use(mdx ? [remarkMdx, () => unravel] : [])
    .use([remarkGfm, remarkDirective])
}
