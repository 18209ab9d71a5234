#!/usr/bin/env node
import path from 'node:path'
import {parseCall, usage} from './arguments.js'
import {build} from './build.js'
import {check} from './check.js'
import {loadConfig} from './config.js'
import {version} from './own-files.js'
import {escapeControls, formatProblems} from './report.js'
import {hasError} from './site.js'
import {findSources} from './sources.js'
import {WrongCall} from './wrong-call.js'

const pages = (count: number): string => `${count} ${count === 1 ? 'page' : 'pages'}`

const formatHint = (config: string): string =>
  `figura: ${escapeControls(path.relative('', config))} is a Docusaurus config, and Docusaurus reads .md as MDX. Add \`--format mdx\` to read the pages as the site does.`

/** Returns the exit code. */
async function main(words: string[]): Promise<number> {
  const call = parseCall(words)
  if (typeof call === 'string') {
    console.log(call === 'help' ? usage : version())
    return 0
  }
  const {out, json} = call
  const config = await loadConfig(call.config)
  const sources = findSources(call)
  if (out === undefined) {
    if (sources.siteConfig && !call.isFormatGiven) console.error(formatHint(sources.siteConfig))
    const files = await check(sources, config)
    const isClean = files.every(({messages}) => messages.length === 0)
    console.log(formatProblems(files, json, process.stdout) || `No problems in ${pages(files.length)}.`)
    return isClean ? 0 : 1
  }
  const {files, written} = await build(sources, config, out)
  const problems = formatProblems(files, json, process.stderr)
  if (problems && !json) console.error(problems)
  console.log(json ? problems : `Wrote ${pages(written)} to ${out}.`)
  return files.some(hasError) ? 1 : 0
}

main(process.argv.slice(2)).then(
  (code) => {
    process.exitCode = code
  },
  (error: NodeJS.ErrnoException) => {
    // Anything else is a fault of ours, and its stack belongs in a bug report.
    console.error(
      error instanceof WrongCall || error.syscall
        ? `figura: ${error.message.split('\n').map(escapeControls).join('\n')}`
        : error
    )
    process.exitCode = 2
  }
)
