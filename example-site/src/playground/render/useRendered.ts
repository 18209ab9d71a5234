import {useEffect, useMemo, useState} from 'react'
import type {State} from '../state/link'
import type {Rendered, Request} from './messages'
import {Renderer} from './renderer'

/** Milliseconds. A short text follows each key, and a long one waits for a pause. */
const delayFor = ({markdown}: Request): number => Math.min(markdown.length / 200, 300)

/** The latest result, and whether the text has changed since. */
export function useRendered(state: State, allowRemote: boolean): {rendered?: Rendered; isStale: boolean} {
  const [latest, setLatest] = useState<{request: Request; rendered: Rendered}>()
  const [renderer] = useState(() => new Renderer((request, rendered) => setLatest({request, rendered})))
  const request = useMemo(() => ({...state, allowRemote}), [state, allowRemote])

  useEffect(() => () => renderer.stop(), [renderer])
  useEffect(() => {
    const timer = setTimeout(() => renderer.render(request), delayFor(request))
    return () => clearTimeout(timer)
  }, [renderer, request])

  return {rendered: latest?.rendered, isStale: latest?.request !== request}
}
