import type {VFile} from 'vfile'
import type {IndexedPage} from '../../core/model/site-index.js'
import type {ResolvedOptions} from '../../core/options/types.js'
import {plainHost} from '../../core/page/host.js'
import {createReport, printProblems} from '../../core/page/problems.js'

/** Reports a page to which a site's own plugin has added figures, since the later pages' numbers are then wrong. */
export function checkCount(file: VFile, page: IndexedPage | undefined, {onProblem}: ResolvedOptions): void {
  // Under `docusaurus start`, an edited page may be compiled before it is indexed.
  if (!page?.runsOn || process.env.NODE_ENV !== 'production') return
  const numbersOf = (all: {kind: string; number?: string}[]): string =>
    all.flatMap(({kind, number}) => (number && kind !== 'section' ? `${kind} ${number}` : [])).join()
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
