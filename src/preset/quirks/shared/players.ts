import type {Root} from 'mdast'
import type {Processor} from 'unified'
import {visit} from 'unist-util-visit'
import {plainHost} from '../../../core/page/host.js'
import {createReport, printProblems} from '../../../core/page/problems.js'
import type {HtmlElement} from '../../../core/tree/nodes.js'
import {hideMedia} from '../docusaurus/find-assets.js'
import type {Pass} from '../quirks.js'

/** A host whose step for images runs before ours would take a video for one. The pass calls `revealMedia`. */
export function hideMediaFromHost(processor: Pick<Processor, 'data'>): void {
  const data = processor.data()
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), {transforms: [hideMedia]}]
}

/** The players whose file lies beside the page, with its path. */
export function localPlayers(tree: Root): Map<HtmlElement, string> {
  const players = new Map<HtmlElement, string>()
  visit(tree, 'figuraElement', (node) => {
    const src = /^(?:video|audio)$/.test(node.data?.hName ?? '') && node.data?.hProperties?.src
    if (typeof src === 'string' && !/^(?:\/|[a-z][\w+.-]*:)/i.test(src)) players.set(node, src)
  })
  return players
}

/** Next has no loader for video and audio, so such a player would stay empty. */
export function reportLocalPlayers({tree, file, options}: Pass): void {
  const step = {name: 'players', from: file.messages.length}
  for (const [{position}, src] of localPlayers(tree)) {
    const name = src.split('/').at(-1)
    const reason = `Next does not bundle \`${src}\`. Move it to \`public/\`, and write \`/${name}\`.`
    createReport(file, options.onProblem)('unreadable-file', reason, position)
  }
  printProblems(file, {...plainHost, dropsMessages: true}, step)
}
