/** Milliseconds. A run that is over sooner shows nothing. */
const patience = 500

/** One line on the terminal, which is rewritten for each page. */
export class Progress {
  #shown = false
  #done = 0

  constructor(
    readonly activity: string,
    readonly total: number
  ) {}

  step(): void {
    this.#done++
    if (!process.stderr.isTTY || performance.now() < patience) return
    process.stderr.write(`\r${this.activity} ${this.#done} of ${this.total}`)
    this.#shown = true
  }

  clear(): void {
    if (this.#shown) process.stderr.write('\r\u001B[K')
  }
}
