import {spawnSync} from 'node:child_process'
import fs from 'node:fs'
import os from 'node:os'
import path from 'node:path'
import {onTestFinished} from 'vitest'
import {root} from '../../../scripts/install.mjs'
import {inspect} from '../../support/render.js'

export const manifest = JSON.parse(fs.readFileSync(path.join(root, 'package.json'), 'utf8'))
export const bin = path.join(root, manifest.bin.figura)

export const problems = ({stdout}) => JSON.parse(stdout).map(({file, line, ruleId}) => `${file}:${line} ${ruleId}`)

/** A folder with these files, for one test, and ways to run the built bin in it. */
export function project(files) {
  const outer = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'figura-cli-')))
  onTestFinished(() => fs.rmSync(outer, {recursive: true}))
  const at = (name) => path.join(outer, 'project', name)
  fs.mkdirSync(at('.'))
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(at(name)), {recursive: true})
    fs.writeFileSync(at(name), content)
  }
  const read = (name) => fs.readFileSync(at(name), 'utf8')
  return {
    at,
    read,
    page: (name) => inspect(read(name)),
    /** The files below a folder, but for the styles, fonts and script. */
    list: (folder) =>
      fs
        .readdirSync(at(folder), {recursive: true})
        .filter((name) => fs.statSync(at(path.join(folder, name))).isFile())
        .map((name) => name.replaceAll(path.sep, '/'))
        .filter((name) => !/^figura-assets\/(?!files)/.test(name))
        .sort(),
    write: (name, content) => fs.writeFileSync(at(name), content),
    figura: (...words) =>
      spawnSync(process.execPath, ['--max-old-space-size=512', bin, ...words], {cwd: at('.'), encoding: 'utf8'})
  }
}
