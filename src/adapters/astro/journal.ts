// Astro keeps a collection page's HTML until the page or the configuration changes, and knows nothing else of it.
// https://github.com/withastro/astro/blob/main/packages/astro/src/content/loaders/glob.ts
import {randomUUID} from 'node:crypto'
import fs from 'node:fs'
import path from 'node:path'
import {areUnchanged, type Dependencies} from '../../node/dependencies.js'
import {digest} from '../../node/site/digest.js'

/** What came of rendering a page, beside its HTML. */
export interface Outcome {
  dependencies: Dependencies
  warnings: string[]
  /** The files to publish, by their path in the built site. */
  media: Record<string, string>
  /** Astro logs the error, and keeps the page as an empty one. */
  failed?: boolean
}

const isEmpty = ({dependencies, warnings, media, failed}: Outcome): boolean =>
  !failed && warnings.length + Object.keys(dependencies).length + Object.keys(media).length === 0

/** Keeps the outcomes for as long as Astro keeps the HTML, in a small file for each page that has one. */
export class Journal {
  readonly outcomes = new Map<string, Outcome>()
  /** Changes when some HTML that Astro keeps is out of date. */
  epoch: string
  readonly #folder: string

  constructor(folder: string) {
    this.#folder = folder
    fs.mkdirSync(folder, {recursive: true})
    try {
      this.epoch = fs.readFileSync(path.join(folder, 'epoch'), 'utf8')
      for (const name of fs.readdirSync(folder).filter((each) => each.endsWith('.json'))) {
        const [page, outcome] = JSON.parse(fs.readFileSync(path.join(folder, name), 'utf8')) as [string, Outcome]
        if (fs.existsSync(page)) this.outcomes.set(page, outcome)
        else fs.rmSync(path.join(folder, name))
      }
    } catch {
      // Without a whole journal, none of Astro's HTML can be trusted.
      fs.rmSync(folder, {recursive: true})
      this.outcomes.clear()
      this.epoch = this.#newEpoch()
    }
  }

  /** The files that any page has read or looked for. */
  get files(): string[] {
    return [...this.outcomes.values()].flatMap(({dependencies}) => Object.keys(dependencies))
  }

  note(page: string, outcome: Outcome): void {
    if (isEmpty(outcome)) {
      this.#forget(page)
      return
    }
    this.outcomes.set(page, outcome)
    this.#write(this.#nameOf(page), JSON.stringify([page, outcome]))
  }

  /** Starts a new epoch if a file that a page has read has changed, and tells whether it did. */
  expire({failures}: {failures: boolean}): boolean {
    const stale = [...this.outcomes].filter(
      ([, {dependencies, failed}]) => (failures && failed) || !areUnchanged(dependencies)
    )
    if (stale.length > 0) this.epoch = this.#newEpoch()
    for (const [page] of stale) this.#forget(page)
    return stale.length > 0
  }

  #nameOf = (page: string): string => `${digest(page)}.json`

  #forget(page: string): void {
    if (this.outcomes.delete(page)) fs.rmSync(path.join(this.#folder, this.#nameOf(page)), {force: true})
  }

  #newEpoch(): string {
    const epoch = randomUUID()
    this.#write('epoch', epoch)
    return epoch
  }

  #write(name: string, text: string): void {
    fs.mkdirSync(this.#folder, {recursive: true})
    fs.writeFileSync(path.join(this.#folder, name), text)
  }
}
