import {type Diagnostic, setDiagnostics} from '@codemirror/lint'
import type {Text} from '@codemirror/state'
import {EditorView} from '@codemirror/view'
import {type ReactNode, type Ref, useEffect, useImperativeHandle, useRef, useState} from 'react'
import type {Point, Problem} from '../render/messages'
import styles from '../styles.module.css'
import {extensions} from './extensions'

export interface EditorHandle {
  /** Puts the caret at a problem, and returns the text that is at fault. */
  goTo: (problem: Problem) => string
}

interface Props {
  /** Both are read once. Another text needs another `key`. */
  initial: string
  onChange: (markdown: string) => void
  /** Unset while those of the present text are not known. The marks then move with the edits. */
  problems: Problem[] | undefined
  ref: Ref<EditorHandle>
}

function offsetOf(text: Text, {line, column}: Point): number {
  const {from, to} = text.line(Math.max(1, Math.min(line, text.lines)))
  return Math.min(from + column - 1, to)
}

function diagnosticOf(text: Text, {start, end, reason, ruleId}: Problem): Diagnostic {
  const [from, to] = [offsetOf(text, start), offsetOf(text, end)]
  return {from, to: Math.max(from, to), severity: 'warning', message: reason, source: ruleId}
}

export function Editor({problems, ref, ...props}: Props): ReactNode {
  const parent = useRef<HTMLDivElement>(null)
  const [{initial, onChange}] = useState(props)
  const [view, setView] = useState<EditorView>()

  useEffect(() => {
    const listener = EditorView.updateListener.of(({docChanged, state}) => docChanged && onChange(state.doc.toString()))
    const created = new EditorView({
      doc: initial,
      extensions: [extensions, listener],
      parent: parent.current ?? undefined
    })
    setView(created)
    return () => created.destroy()
  }, [initial, onChange])

  useEffect(() => {
    if (!view || !problems) return
    const diagnostics = problems.map((problem) => diagnosticOf(view.state.doc, problem))
    view.dispatch(setDiagnostics(view.state, diagnostics))
  }, [view, problems])

  useImperativeHandle(ref, () => ({
    goTo(problem) {
      if (!view) return ''
      const {from, to} = diagnosticOf(view.state.doc, problem)
      view.dispatch({selection: {anchor: from}, effects: EditorView.scrollIntoView(from, {y: 'nearest', yMargin: 80})})
      view.focus()
      return view.state.sliceDoc(from, to)
    }
  }))

  return <div ref={parent} className={styles.editor} />
}
