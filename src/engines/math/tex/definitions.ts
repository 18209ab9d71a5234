import type {Reader} from './reader.js'

/** A macro as an author defined it. */
export interface MacroSource {
  name: string
  body: string
  /** How many arguments it takes. Unset if they are delimited or optional, or if it is made by `\let`. */
  arity?: number
  /** It lasts beyond the braces around it. */
  global: boolean
  /** It is made by `\let` or `\edef`, so later changes to the macros in its body do not reach it. */
  frozen: boolean
  /** It gives way to a macro that exists. */
  provided: boolean
  /** TeX that defines it again, within the braces around that. */
  tex: string
}

export const definingCommand = /\\(?:[egx]?def|let|(?:new|renew|provide)command|DeclareMathOperator)(?![a-zA-Z@])/

const isDefining = new RegExp(`^${definingCommand.source}$`)
const macroName = /\s*(\\(?:[a-zA-Z@]+|[\s\S]))/y

type Parts = Pick<MacroSource, 'body' | 'arity' | 'tex'>

function readParts(command: string, name: string, star: string, reader: Reader): Parts | undefined {
  if (command === '\\let') {
    reader.take(/\s*=/y)
    const body = reader.argument()
    return body === undefined ? undefined : {body, tex: `\\let${name}=${body}`}
  }
  const isPrimitive = command.endsWith('def')
  const signature = (reader.take(isPrimitive ? /[^{}]{0,80}/y : /(?:\s*\[[^\]]{0,200}\]){0,2}/y) ?? '').trim()
  const given = isPrimitive ? reader.group() : reader.argument()
  if (given === undefined) return undefined
  const body = command === '\\DeclareMathOperator' ? `\\operatorname${star}{${given}}` : given
  if (isPrimitive) {
    const arity = /^(?:#\d)*$/.test(signature) ? signature.length / 2 : undefined
    return {body, arity, tex: `\\${/[ex]def/.test(command) ? 'edef' : 'def'}${name} ${signature}{${body}}`}
  }
  const arity = /^(?:\[\s*\d\s*\])?$/.test(signature) ? Number(signature.slice(1, -1)) : undefined
  return {body, arity, tex: `\\providecommand{${name}}{}\\renewcommand{${name}}${signature}{${body}}`}
}

/** Reads the definition that `command`, which the reader has just passed, opens. Nothing for any other command. */
export function readDefinition(command: string, reader: Reader): MacroSource | undefined {
  if (!isDefining.test(command)) return undefined
  const start = reader.offset
  const star = reader.take(/\s*(\*)/y) ?? ''
  const name = reader.take(/\s*\{\s*(\\(?:[a-zA-Z@]+|[\s\S]))\s*\}/y) ?? reader.take(macroName)
  const parts = name && readParts(command, name, star, reader)
  if (!name || !parts) {
    reader.offset = start
    return undefined
  }
  const global =
    /^\\[gx]def/.test(command) || /\\global\s*\\\w+$/.test(reader.tex.slice(Math.max(0, start - 20), start))
  return {name, ...parts, global, frozen: /let|[ex]def/.test(command), provided: command === '\\providecommand'}
}
