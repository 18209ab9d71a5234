import {useLocation} from '@docusaurus/router'
import {type ReactNode, useCallback, useEffect, useRef, useState, useSyncExternalStore} from 'react'
import {Editor, type EditorHandle} from './editor/Editor'
import {Problems} from './editor/Problems'
import type {Problem} from './render/messages'
import {useRendered} from './render/useRendered'
import {Result, type ResultHandle} from './result/Result'
import type {Choices} from './settings/controls'
import {Settings} from './settings/Settings'
import {OpenMenu} from './state/OpenMenu'
import {ShareButton} from './state/ShareButton'
import {type Opened, Session} from './state/session'
import styles from './styles.module.css'

const none: Problem[] = []

function noticeFor({origin, isUnstored}: Opened): string | undefined {
  if (origin.kind === 'link' && origin.isDamaged) {
    return 'This link was cut off or damaged, so its text may be incomplete. Ask its sender for the whole link.'
  }
  return isUnstored ? 'This browser would not store your draft. Copy the text before you close the tab.' : undefined
}

function Workbench({session, opened}: {session: Session; opened: Opened}): ReactNode {
  const {state, serial} = opened
  // Agreeing to one text's pictures does not hold for the next text.
  const [allowedSerial, setAllowedSerial] = useState<number>()
  const {rendered, isStale} = useRendered(state, allowedSerial === serial)
  const editor = useRef<EditorHandle>(null)
  const result = useRef<ResultHandle>(null)
  const notice = noticeFor(opened)

  const choose = useCallback((choices: Choices) => session.edit({choices}), [session])
  const goTo = useCallback((problem: Problem) => {
    result.current?.reveal(problem.start.line, editor.current?.goTo(problem) ?? '')
  }, [])

  return (
    <>
      <div className={styles.toolbar}>
        <OpenMenu session={session} opened={opened} />
        <ShareButton state={state} />
      </div>
      {notice && (
        <p role="alert" className={styles.notice}>
          {notice}
        </p>
      )}
      <div className={styles.panes}>
        <div className={`${styles.column} ${styles.source}`}>
          <div className={styles.heading}>Markdown</div>
          <Editor
            key={serial}
            ref={editor}
            initial={state.markdown}
            onChange={(markdown) => session.edit({markdown})}
            problems={isStale ? undefined : rendered?.problems}
          />
          <Problems problems={rendered?.problems ?? none} onGoTo={goTo} />
        </div>
        <Result ref={result} rendered={rendered} isStale={isStale} onAllowRemote={() => setAllowedSerial(serial)} />
        <Settings choices={state.choices} onChange={choose} />
      </div>
    </>
  )
}

export default function Playground(): ReactNode {
  const [session] = useState(() => new Session())
  const opened = useSyncExternalStore(session.subscribe, session.read)
  const location = useLocation()

  // The router tells when the address changes, but does not know what the session has written there.
  useEffect(() => void session.followAddress(), [session, location])

  return opened && <Workbench session={session} opened={opened} />
}
