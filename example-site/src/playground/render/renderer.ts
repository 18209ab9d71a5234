import {type Block, failed, type Rendered, type Reply, type Request} from './messages'

/** Characters. */
const longest = 500_000

/** Seconds that a text may take: when a newer one is waiting, and at all. */
const patienceForOld = 15
const patience = 60

const count = (number: number): string => number.toLocaleString('en')

/** Renders in a worker, one text at a time. Of those that arrive meanwhile, only the latest is rendered. */
export class Renderer {
  readonly #onRendered: (request: Request, rendered: Rendered) => void
  #worker: Worker | undefined
  #previous: Block[] = []
  #running: {request: Request; since: number} | undefined
  #waiting: Request | undefined
  #watchdog = 0

  constructor(onRendered: (request: Request, rendered: Rendered) => void) {
    this.#onRendered = onRendered
  }

  render(request: Request): void {
    this.#waiting = request
    if (!this.#running) this.#next()
  }

  stop(): void {
    clearInterval(this.#watchdog)
    this.#worker?.terminate()
    this.#worker = undefined
    this.#running = undefined
  }

  #next(): void {
    const request = this.#waiting
    this.#waiting = undefined
    if (!request) return
    const {length} = request.markdown
    if (length > longest) {
      const limit = `The playground renders up to ${count(longest)} characters, and this text has ${count(length)}.`
      this.#onRendered(request, failed(`${limit} The command \`figura build\` takes longer ones.`))
      return
    }
    this.#running = {request, since: performance.now()}
    this.#watchdog = window.setInterval(() => this.#checkTime(), 1000)
    this.#worker ??= this.#startWorker()
    this.#worker.postMessage(request)
  }

  #startWorker(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url))
    worker.onmessage = ({data}: MessageEvent<Reply>) => {
      this.#previous = data.blocks.map(({html, lines}) => ({
        html: typeof html === 'number' ? this.#previous[html].html : html,
        lines
      }))
      this.#finish({...data, blocks: this.#previous})
    }
    worker.onerror = () =>
      this.#giveUp('The renderer could not be loaded. Check the connection, and type to try again.')
    return worker
  }

  #checkTime(): void {
    const seconds = (performance.now() - (this.#running?.since ?? 0)) / 1000
    if (seconds > patience) this.#giveUp(`This text was not rendered within ${patience} seconds.`)
    else if (this.#waiting && seconds > patienceForOld) {
      this.stop()
      this.#next()
    }
  }

  #giveUp(failure: string): void {
    this.#worker?.terminate()
    this.#worker = undefined
    this.#finish(failed(failure))
  }

  #finish(rendered: Rendered): void {
    clearInterval(this.#watchdog)
    if (this.#running) this.#onRendered(this.#running.request, rendered)
    this.#running = undefined
    this.#next()
  }
}
