import {parseArgs} from 'node:util'
import {nearest} from '../../core/nearest.js'
import {WrongCall} from './wrong-call.js'

export const usage = `Usage: figura check PATH...
       figura build PATH... --out DIR

Reads files and folders of Markdown and MDX as one site, in natural name order.

Commands:
  check          Report unknown references, duplicate tags, bad formulas and the like
  build          Write HTML pages that can be read offline

Options:
  --out DIR      Where build writes
  --only PATH    Number all the pages, but build only those under PATH
  --format mdx   Read the pages as Docusaurus does: .md as MDX, in the sidebar's order
  --config FILE  The preset's options, as JSON or as a module's default export
  --json         Print the problems as JSON
  -h, --help     Show this
  -v, --version  Show the version

Exit codes:
  0  Done
  1  check found a problem, or build had to leave a page out
  2  The call was wrong, or build could not write`

const formats = ['detect', 'mdx'] as const

/** `detect` goes by each file's extension. */
export type Format = (typeof formats)[number]

export interface Call {
  paths: string[]
  /** Set for `build`, and only then. */
  out?: string
  only: string[]
  format: Format
  isFormatGiven: boolean
  config?: string
  json: boolean
}

const commands = ['check', 'build']
const options = {
  out: {type: 'string'},
  only: {type: 'string', multiple: true},
  format: {type: 'string'},
  config: {type: 'string'},
  json: {type: 'boolean'},
  help: {type: 'boolean', short: 'h'},
  version: {type: 'boolean', short: 'v'}
} as const

function fail(reason: string): never {
  throw new WrongCall(`${reason}\nRun \`figura --help\` for the usage.`)
}

/** Node's own messages for these faults speak of positionals and ambiguity. */
function checkFlags(args: string[]): void {
  for (const token of parseArgs({args, options, strict: false, tokens: true}).tokens) {
    if (token.kind !== 'option') continue
    const {name, rawName, value, inlineValue} = token
    if (!Object.hasOwn(options, name)) {
      fail(`Unknown option \`${rawName}\`. Did you mean \`--${nearest(name, Object.keys(options))}\`?`)
    }
    if (options[name as keyof typeof options].type === 'boolean') {
      if (value !== undefined) fail(`\`${rawName}\` takes no value.`)
    } else if (!value || (!inlineValue && value.startsWith('-'))) {
      fail(`\`${rawName}\` needs ${name === 'format' ? '`mdx` or `detect`' : 'a path'} after it.`)
    }
  }
}

export function parseCall(args: string[]): Call | 'help' | 'version' {
  checkFlags(args)
  const {values, positionals} = parseArgs({args, options, allowPositionals: true})
  const [command, ...paths] = positionals
  if (values.help) return 'help'
  if (values.version) return 'version'
  if (command === undefined) fail('Give a command: `check` or `build`.')
  if (!commands.includes(command)) fail(`Unknown command \`${command}\`. The commands are \`check\` and \`build\`.`)
  if (paths.length === 0) fail(`\`${command}\` needs a file or folder to read, such as \`figura ${command} docs\`.`)
  if (command === 'build' && !values.out) fail('`build` needs `--out DIR`, the folder to write to.')
  if (command === 'check' && values.out) fail('`check` writes nothing, so it takes no `--out`.')
  if (command === 'check' && values.only) fail('`--only` is for `build`.')
  const format = formats.find((each) => each === (values.format ?? 'detect'))
  if (!format) fail(`Unknown format \`${values.format}\`. The formats are \`mdx\` and \`detect\`.`)
  return {
    paths,
    out: values.out,
    only: values.only ?? [],
    format,
    isFormatGiven: values.format !== undefined,
    config: values.config,
    json: values.json ?? false
  }
}
