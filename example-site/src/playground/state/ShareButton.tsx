import {type ReactNode, useState} from 'react'
import styles from '../styles.module.css'
import {type State, toShortFragment} from './link'

export function ShareButton({state}: {state: State}): ReactNode {
  const [shared, setShared] = useState<{state: State; link: string; isCopied: boolean}>()
  const current = shared?.state === state ? shared : undefined

  async function share(): Promise<void> {
    const link = new URL(await toShortFragment(state), location.href).href
    try {
      await navigator.clipboard.writeText(link)
      setShared({state, link, isCopied: true})
    } catch {
      setShared({state, link, isCopied: false})
    }
  }

  return (
    <span className={styles.share}>
      <span aria-live="polite">{current && (current.isCopied ? 'Copied' : 'Copy it from here:')}</span>
      {current?.isCopied === false && (
        <input readOnly aria-label="Link" value={current.link} onFocus={({target}) => target.select()} />
      )}
      <button type="button" className="button button--primary button--sm" onClick={share}>
        Copy link
      </button>
    </span>
  )
}
