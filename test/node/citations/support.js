import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import remarkDirective from 'remark-directive'
import figura from 'remark-figura'
import citations from 'remark-figura/citations'
import {describe, onTestFinished, test} from 'vitest'
import {viaMarkdown, viaMdx} from '../../support/render.js'

export const fixtures = fileURLToPath(new URL('fixtures', import.meta.url))
export const works = path.join(fixtures, 'works.bib')

/** The plugin, with the fixtures' bibliography unless another is given. */
export const citing = (options) => [citations, {bibliography: works, root: fixtures, ...options}]

export const cite = (source, options, presetOptions, settings) =>
  viaMarkdown(source, [citing(options), [figura, presetOptions]], settings)

const crlf = (source) => source.replaceAll('\n', '\r\n')

const pipelines = {
  Markdown: cite,
  'MDX, after the preset': (source, options, preset) => viaMdx(source, [[figura, preset], citing(options)]),
  'Markdown, directives, CRLF': (source, options, preset) =>
    viaMarkdown(crlf(source), [remarkDirective, [figura, preset], citing(options)]),
  'MDX, directives, CRLF': (source, options, preset) =>
    viaMdx(crlf(source), [citing(options), [figura, preset], remarkDirective])
}

/** One test in each pipeline. `check` gets `render(source, options, presetOptions)`. */
export function everywhere(name, check) {
  describe(name, () => {
    for (const [label, render] of Object.entries(pipelines)) test(label, () => check(render))
  })
}

/** A folder with these files, for the length of the test. */
export function project(files) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'figura-citations-')))
  onTestFinished(() => fs.rmSync(root, {recursive: true}))
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(root, name)), {recursive: true})
    fs.writeFileSync(path.join(root, name), content)
  }
  return root
}
