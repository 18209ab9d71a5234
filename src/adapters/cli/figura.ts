#!/usr/bin/env node
import {parseCall, usage} from './arguments.js'
import {build} from './build.js'
import {check} from './check.js'
import {loadConfig} from './config.js'
import {version} from './own-files.js'
import {formatProblems} from './report.js'
import {findSources} from './sources.js'
import {WrongCall} from './wrong-call.js'

const pages = (count: number): string => `${count} ${count === 1 ? 'page' : 'pages'}`

/** Returns the exit code. */
async function main(words: string[]): Promise<number> {
  const call = parseCall(words)
  if (typeof call === 'string') {
    console.log(call === 'help' ? usage : version())
    return 0
  }
  const {paths, out, json} = call
  const config = await loadConfig(call.config)
  const sources = findSources(paths)
  if (out === undefined) {
    const files = await check(sources, config)
    const isClean = files.every(({messages}) => messages.length === 0)
    console.log(formatProblems(files, json, process.stdout) || `No problems in ${pages(files.length)}.`)
    return isClean ? 0 : 1
  }
  const {files, written} = await build(sources, config, out)
  const problems = formatProblems(files, json, process.stderr)
  if (problems && !json) console.error(problems)
  console.log(json ? problems : `Wrote ${pages(written)} to ${out}.`)
  return files.some(({messages}) => messages.some(({fatal}) => fatal)) ? 1 : 0
}

main(process.argv.slice(2)).then(
  (code) => {
    process.exitCode = code
  },
  (error: NodeJS.ErrnoException) => {
    // Anything else is a fault of ours, and its stack belongs in a bug report.
    console.error(error instanceof WrongCall || error.syscall ? `figura: ${error.message}` : error)
    process.exitCode = 2
  }
)
