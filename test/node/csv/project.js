import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import csv from 'remark-figura/csv'
import {onTestFinished} from 'vitest'
import {viaMarkdown} from '../../support/render.js'

/** A project in a scratch folder. A file's name is relative to the page, which is in `docs`. */
export function project(files) {
  const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'figura-csv-'))
  onTestFinished(() => fs.rmSync(scratch, {recursive: true}))
  const root = path.join(scratch, 'site')
  const at = (name) => path.join(root, 'docs', name)
  for (const [name, content] of Object.entries({'page.md': '', ...files})) {
    fs.mkdirSync(path.dirname(at(name)), {recursive: true})
    fs.writeFileSync(at(name), content)
  }
  const render = (source, {via = viaMarkdown, before = [], after = [], ...options} = {}) =>
    via(source, [...before, [csv, {root, ...options}], ...after], {path: at('page.md')})
  return {root, at, render}
}

/** The rendered cells, with no white space tidied. */
export const cellsOf = ({$}) =>
  $('tr')
    .toArray()
    .map((row) => row.children.filter((cell) => cell.type === 'tag').map((cell) => $(cell).text()))
