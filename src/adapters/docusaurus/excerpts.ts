// A blog's list pages show the start of several posts, each compiled without its end.
import {createHash} from 'node:crypto'
import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import type {IndexedPage, SiteIndex} from '../../core/model/site-index.js'
import type {Options} from '../../core/options/types.js'
import {rewrite} from '../../core/tree/rewrite.js'

/** Only a loader knows that it is given an excerpt. It says so with a link definition, which shows nothing. */
const sign = '\n\n[remark-figura-excerpt]: #\n'

export const asExcerpt = (source: string): string => source + sign

export const isExcerpt = (file: VFile): boolean => String(file).includes(sign)

/** Ids that no other excerpt has, references that reach the rest of the post, and no second report of its problems. */
export function excerptOptions(site: SiteIndex, post: IndexedPage | undefined): Options {
  if (!post) return {onProblem: 'ignore'}
  const {apart, title, ...whole} = post
  const others = site.pages.filter((page) => page !== post).map((page) => ({...page, apart: true as const}))
  return {
    site: {...site, pages: [{...whole, path: ''}, ...others]},
    idNamespace: `post-${createHash('sha1').update(post.url).digest('hex').slice(0, 6)}`,
    onProblem: 'ignore'
  }
}

/** Points the author's own links to a figure at the post, since the excerpt has no such id. */
export function linkToPost(tree: Root, post: IndexedPage | undefined): void {
  const hashes = new Set(post?.targets.flatMap(({id, kind}) => (id && kind !== 'section' ? `#${id}` : [])))
  rewrite(tree, (node) => {
    if ((node.type === 'link' || node.type === 'definition') && hashes.has(node.url)) node.url = post?.url + node.url
    return undefined
  })
}
