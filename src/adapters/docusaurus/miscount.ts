import type {VFile} from 'vfile'
import type {IndexedPage} from '../../core/model/site-index.js'
import type {ResolvedOptions} from '../../core/options/types.js'
import {plainHost} from '../../core/page/host.js'
import {createReport, printProblems} from '../../core/page/problems.js'

/** Reports a page to which a site's own plugin has added figures, since other pages then show wrong numbers. */
export function checkCount(file: VFile, page: IndexedPage | undefined, {onProblem}: ResolvedOptions): void {
  // Under `docusaurus start`, an edited page may be compiled before it is indexed.
  if (!page || process.env.NODE_ENV !== 'production') return
  // Where each page counts on its own, others can show only the numbers of what the index has a tag for.
  const tagged = new Set(page.targets.flatMap(({id, tags}) => (tags.length > 0 ? id : [])))
  const numbersOf = (all: {kind: string; id?: string; number?: string}[]): string =>
    all
      .filter(({kind, id, number}) => number && kind !== 'section' && (page.runsOn || (id && tagged.has(id))))
      .map(({kind, number}) => `${kind} ${number}`)
      .join()
  if (numbersOf(file.data.figures ?? []) === numbersOf(page.targets)) return
  const step = {name: 'theme', from: file.messages.length}
  createReport(file, onProblem)(
    'missing-site-index',
    'A plugin changes what is numbered on this page, and the site index has not run it. ' +
      'List remark-figura after that plugin in `beforeDefaultRemarkPlugins`, and the index will.',
    undefined
  )
  printProblems(file, {...plainHost, dropsMessages: true}, step)
}
