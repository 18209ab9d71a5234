import {type ReactNode, type Ref, useEffect, useImperativeHandle, useRef, useState} from 'react'
import type {Rendered} from '../render/messages'
import styles from '../styles.module.css'
import {withCode} from '../with-code'
import {Pane} from './pane'
import {followLinksInPlace, partShowing, reveal} from './reveal'

export interface ResultHandle {
  /** Shows what became of `text`, which was typed on `line`. */
  reveal: (line: number, text: string) => void
}

interface Props {
  rendered: Rendered | undefined
  /** The text has changed since this was rendered. */
  isStale: boolean
  onAllowRemote: () => void
  ref: Ref<ResultHandle>
}

export function Result({rendered, isStale, onAllowRemote, ref}: Props): ReactNode {
  const root = useRef<HTMLDivElement>(null)
  const [pane, setPane] = useState<Pane>()
  const [shown, setShown] = useState<Rendered>()
  const isBusy = isStale || shown !== rendered

  useEffect(() => {
    if (!root.current) return
    const mounted = new AbortController()
    followLinksInPlace(root.current, mounted.signal)
    setPane(new Pane(root.current))
    return () => mounted.abort()
  }, [])

  useEffect(() => {
    if (rendered) pane?.show(rendered.blocks).then((isShown) => isShown && setShown(rendered))
  }, [pane, rendered])

  useImperativeHandle(ref, () => ({
    reveal(line, text) {
      const block = pane?.elementAt(line)
      if (pane && block) reveal(pane.root, partShowing(block, text))
    }
  }))

  return (
    <div className={styles.column}>
      <div className={styles.heading}>
        <span>Result{isBusy && <span className={styles.busy}>: rendering…</span>}</span>
        {!!shown?.heldBack && (
          <button type="button" className="button button--secondary button--sm" onClick={onAllowRemote}>
            Load {shown.heldBack} from other sites
          </button>
        )}
      </div>
      <section aria-label="Result" aria-busy={isBusy} className={styles.resultPane}>
        {shown?.failure && (
          <p role="alert" className={styles.notice}>
            {withCode(shown.failure)}
          </p>
        )}
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls */}
        <div ref={root} className={`markdown ${styles.result}`} lang={shown?.lang} dir={shown?.dir} tabIndex={0} />
      </section>
    </div>
  )
}
