import {defaultKeymap, history, historyKeymap} from '@codemirror/commands'
import {markdownLanguage} from '@codemirror/lang-markdown'
import {HighlightStyle, syntaxHighlighting} from '@codemirror/language'
import {lintGutter, nextDiagnostic} from '@codemirror/lint'
import {search, searchKeymap} from '@codemirror/search'
import type {Extension} from '@codemirror/state'
import {EditorView, highlightSpecialChars, keymap, lineNumbers} from '@codemirror/view'
import {tags} from '@lezer/highlight'

// Emphasis is left plain, since this parser would find it between the underscores of formulas.
const highlighting = HighlightStyle.define([
  {tag: tags.heading, fontWeight: 'bold'},
  {tag: [tags.link, tags.url], color: 'var(--ifm-color-primary)'},
  {tag: tags.monospace, color: 'var(--site-teal)'},
  {tag: [tags.processingInstruction, tags.contentSeparator, tags.comment], color: 'var(--site-muted)'}
])

const surface = {background: 'var(--site-code-background)', color: 'inherit', borderColor: 'var(--site-border)'}

const theme = EditorView.theme({
  '&': {height: '100%', fontSize: '0.875rem'},
  '&.cm-focused': {outline: '2px solid var(--ifm-color-primary)', outlineOffset: '-2px'},
  // Safari on a phone zooms into smaller text when it gains focus.
  '@media (pointer: coarse)': {'&': {fontSize: '1rem'}},
  '.cm-scroller': {fontFamily: 'var(--ifm-font-family-monospace)', lineHeight: '1.5'},
  '.cm-content': {paddingBlock: '0.75rem', caretColor: 'currentColor !important'},
  '.cm-gutters': {...surface, color: 'var(--site-muted)', border: '0'},
  '.cm-gutter-lint': {width: '1.1em'},
  '.cm-panels, .cm-tooltip, .cm-textfield, .cm-button': surface,
  '.cm-panel.cm-search [name=close]': {color: 'inherit'},
  '.cm-tooltip': {maxWidth: '30rem'}
})

/** Tab is not taken, so that it leaves the editor. */
export const extensions: Extension = [
  lintGutter(),
  lineNumbers(),
  highlightSpecialChars(),
  history(),
  search({top: true}),
  keymap.of([...defaultKeymap, ...historyKeymap, ...searchKeymap, {key: 'F8', run: nextDiagnostic}]),
  markdownLanguage,
  syntaxHighlighting(highlighting),
  theme,
  EditorView.lineWrapping,
  EditorView.contentAttributes.of({'aria-label': 'Markdown', tabindex: '0'})
]
