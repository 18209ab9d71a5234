import type {Extension} from '../../core/page/page.js'
import type {CitationOptions} from './options.js'
import {PageCitations} from './page.js'
import {hintsIn} from './read/hints.js'
import {keysIn} from './read/scan.js'
import {matterOf, sourcesOf} from './sources.js'

const asksForList = /\\[A-Za-z]*[Cc]ite|::bibliography|#refs\b|\bid=["']?refs\b/

export function createExtension(options: CitationOptions): Extension {
  return (tree, file, page) => {
    // The preset has been over this tree before.
    if (tree.data?.figura) return undefined
    const matter = matterOf(tree, file)
    const mayCite = hintsIn(tree).some((text) => asksForList.test(text) || keysIn(text).length > 0)
    if (!mayCite && !matter.nocite) return undefined
    return new PageCitations(tree, file, page, sourcesOf(options, matter, file, page), matter)
  }
}
