import fs from 'node:fs'
import {pathToFileURL} from 'node:url'
import JSON5 from 'json5'
import type {ClientOptions} from '../../client/options.js'
import {checkOptions, clientRule} from '../../core/options/check.js'
import type {Options} from '../../core/options/types.js'
import {type CitationOptions, citationsRule} from '../../node/citations/options.js'
import {findPeers} from '../../node/citations/peers.js'
import {readText} from '../../node/files/read.js'
import {WrongCall} from './wrong-call.js'

export interface Config {
  options: Options
  client: ClientOptions | false
  citations?: CitationOptions
}

async function read(file: string): Promise<unknown> {
  if (!fs.existsSync(file)) throw new Error('There is no such file.')
  if (!fs.statSync(file).isFile()) throw new Error('It is not a file.')
  // JSON5 also takes the comments and trailing commas that editors allow in JSON.
  if (!/\.[cm]?[jt]s$/i.test(file)) return JSON5.parse(await readText(file))
  const module: {default?: unknown} = await import(pathToFileURL(file).href)
  if (module.default === undefined) throw new Error('It has no default export. Write `export default {…}`.')
  return module.default
}

export async function loadConfig(file: string | undefined): Promise<Config> {
  try {
    const given = file === undefined ? {} : await read(file)
    checkOptions(given, {client: clientRule, citations: citationsRule})
    const {
      client = true,
      citations,
      ...options
    } = given as Options & Pick<Config, 'citations'> & {client?: ClientOptions | boolean}
    if (citations) findPeers()
    return {options, citations, client: client === true ? {} : client}
  } catch (error) {
    const reason = (error instanceof Error ? error.message : String(error))
      .replace(/^remark-figura: /, '')
      .replace(/^JSON5: /, 'It is not JSON: ')
    throw new WrongCall(`Cannot use the config ${file}. ${reason}`)
  }
}
