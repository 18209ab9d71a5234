// A site for one test, made inside the fixture that holds its host.
import {execFile, spawn} from 'node:child_process'
import {once} from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'
import {stripVTControlCharacters} from 'node:util'
import {installSite} from '../../scripts/install.mjs'
import {findNode} from '../support/node.js'

const here = path.dirname(fileURLToPath(import.meta.url))

/** Without what vitest sets, which Vite and Next would act on. */
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(?:VITE|NODE_ENV$|MODE$|DEV$|PROD$|SSR$|TEST$|BASE_URL$)/.test(name)
)
const env = {...Object.fromEntries(inherited), ASTRO_TELEMETRY_DISABLED: '1', NEXT_TELEMETRY_DISABLED: '1'}

/** The files that a section of the manual shows, by the name in each block's first line. */
export function recipe(page, heading) {
  const [, rest] = fs.readFileSync(path.join(here, '../../docs', page), 'utf8').split(`\n## ${heading}\n`)
  const blocks = [...rest.split('\n## ')[0].matchAll(/^```[jt]sx?\n\/\/ (\S+)\n((?:.*\n)*?)```/gm)]
  if (blocks.length === 0) throw new Error(`docs/${page} shows no file under "${heading}"`)
  return Object.fromEntries(blocks.map(([, name, code]) => [name, code]))
}

/** Installs the host in `fixture`, and makes a new folder below it, with the files in `template` if there is one. */
export function createSite({fixture, template, name}) {
  const host = path.join(here, fixture)
  const folder = path.join(host, 'build', name)
  installSite(host)
  fs.rmSync(folder, {recursive: true, force: true})
  fs.mkdirSync(folder, {recursive: true})
  if (template) fs.cpSync(path.join(here, template), folder, {recursive: true})
  fs.copyFileSync(path.join(host, 'package.json'), path.join(folder, 'package.json'))
  const {engines} = JSON.parse(fs.readFileSync(path.join(host, 'package.json'), 'utf8'))
  const node = engines ? findNode(Number(engines.node)) : process.execPath
  return {
    folder,
    bin: (command) => path.join(host, 'node_modules/.bin', command),
    read: (file) => fs.readFileSync(path.join(folder, file), 'utf8'),
    write(files) {
      for (const [file, content] of Object.entries(files)) {
        fs.mkdirSync(path.dirname(path.join(folder, file)), {recursive: true})
        fs.writeFileSync(path.join(folder, file), content)
      }
    },
    /** Runs a script with the host's Node. Gives what it printed, and whether it `failed`. */
    run: (...args) =>
      new Promise((resolve) => {
        execFile(node, args, {cwd: folder, env}, (error, stdout, stderr) =>
          resolve({failed: error !== null, output: stripVTControlCharacters(stdout + stderr)})
        )
      }),
    /** Starts a server's script, and waits until it prints its `url`. `output()` gives all that it has printed. */
    start: (...args) =>
      new Promise((resolve, reject) => {
        const server = spawn(node, args, {cwd: folder, env, stdio: ['ignore', 'pipe', 'pipe']})
        const ended = once(server, 'exit')
        let output = ''
        ended.then(([code]) => reject(new Error(`The server ended with code ${code}\n${output}`)))
        const close = () => server.kill() && ended
        for (const stream of [server.stdout, server.stderr]) {
          stream.on('data', (text) => {
            output += stripVTControlCharacters(String(text))
            const [url] = /http:\/\/127\.0\.0\.1:\d+/.exec(output) ?? []
            if (url) resolve({url, close, output: () => output})
          })
        }
      })
  }
}
