import type {VFile} from 'vfile'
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

/** The files' messages, for `stream`. As text it is empty if there are none. */
export function formatProblems(files: VFile[], json: boolean, stream: NodeJS.WriteStream): string {
  if (json) return JSON.stringify(files.flatMap(problemsOf), undefined, 2)
  return reporter(files, {quiet: true, color: stream.isTTY === true && stream.hasColors()})
}
