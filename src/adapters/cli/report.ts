import {VFile} from 'vfile'
import {reporter} from 'vfile-reporter'

function problemsOf({path, messages}: VFile): object[] {
  return messages
    .map(({line = 1, column = 1, ruleId = null, reason, fatal}) => ({
      file: path,
      line,
      column,
      ruleId,
      reason,
      fatal: fatal === true
    }))
    .sort((a, b) => a.line - b.line || a.column - b.column)
}

/** Controls, and the marks that reorder a line. From a page or a file's name, they could rewrite the terminal. */
const controls = /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu

/** As JSON writes them. */
export const escapeControls = (text: string): string =>
  text.replace(controls, (control) =>
    control === '\n' ? '\\n' : `\\u${control.charCodeAt(0).toString(16).padStart(4, '0')}`
  )

function escaped({path, messages}: VFile): VFile {
  const file = new VFile({path: escapeControls(path)})
  for (const {reason, place, ruleId, source, fatal} of messages) {
    file.message(escapeControls(reason), {place, ruleId, source}).fatal = fatal
  }
  return file
}

/** The files' messages, for `stream`. As text it is empty if there are none. */
export function formatProblems(files: VFile[], json: boolean, stream: NodeJS.WriteStream): string {
  // JSON escapes only the first 32 controls itself.
  if (json) return JSON.stringify(files.flatMap(problemsOf), undefined, 2).replace(/[^\n]+/g, escapeControls)
  return reporter(files.map(escaped), {quiet: true, color: stream.isTTY === true && stream.hasColors()})
}
