import {watchConsent} from './consent.js'
import {watchImages} from './lightbox/trigger.js'
import type {ClientOptions} from './options.js'
import {watchReferences} from './preview/trigger.js'
import {watchScrollers} from './scrollers.js'
import {watchTarget} from './target/trigger.js'

export type {ClientOptions}

/** The calls that have not been undone. The latest is in force. */
const calls = new Set<ClientOptions>()
let running: AbortController | undefined

function restart(): void {
  running?.abort()
  const options = Array.from(calls).pop()
  if (!options) return
  running = new AbortController()
  const {signal} = running
  watchConsent(signal)
  watchScrollers(signal)
  watchTarget(signal)
  if (options.previews ?? true) watchReferences(signal)
  if (options.lightbox ?? true) watchImages(signal, options.words)
}

/**
 * Adds previews, the lightbox and click-to-load embeds to this page and to all that is rendered into it later.
 * Does nothing on a server. Returns a function that undoes it.
 */
export function enhance(options?: ClientOptions): () => void {
  if (typeof document === 'undefined') return () => {}
  const call = {...options}
  calls.add(call)
  restart()
  return () => {
    if (calls.delete(call)) restart()
  }
}
