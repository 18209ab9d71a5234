import fs from 'node:fs'
import path from 'node:path'
import {WrongCall} from '../wrong-call.js'

/** What a file is to hold, or the path of a file to copy. */
export type Content = Uint8Array | {original: string}

/** Writes each file beside its place, and moves them in only once all are written. A full disk then costs no page. */
export function replaceFiles(files: Map<string, Content>): void {
  const drafts = new Map<string, string>()
  let current = ''
  try {
    for (const [file, content] of files) {
      current = file
      const draft = path.join(path.dirname(file), `.figura-${process.pid}-${drafts.size}.tmp`)
      fs.mkdirSync(path.dirname(file), {recursive: true})
      drafts.set(file, draft)
      if ('original' in content) fs.copyFileSync(content.original, draft)
      else fs.writeFileSync(draft, content)
    }
    for (const [file, draft] of drafts) {
      current = file
      fs.renameSync(draft, file)
    }
  } catch (error) {
    for (const draft of drafts.values()) fs.rmSync(draft, {force: true})
    const cause = (error as Error).message.replace(/^\w+: |, \w+(?: '.*)?$/gs, '')
    throw new WrongCall(`Cannot write ${path.relative('', current)}: ${cause}.`)
  }
}
