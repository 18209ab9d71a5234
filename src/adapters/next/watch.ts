import fs from 'node:fs'

/** An editor's save is several events. */
const settleTime = 30

/** Watches some folders, each without those below it. It keeps no process alive. */
export class FolderWatcher {
  readonly #watchers = new Map<string, fs.FSWatcher>()
  #timer: NodeJS.Timeout | undefined

  constructor(readonly onChange: () => void) {}

  /** Replaces the folders that are watched. */
  watch(folders: string[]): void {
    const wanted = new Set(folders.filter((folder) => fs.existsSync(folder)))
    for (const folder of this.#watchers.keys()) if (!wanted.delete(folder)) this.#drop(folder)
    for (const folder of wanted) {
      const watcher = fs.watch(folder, {persistent: false}, () => {
        clearTimeout(this.#timer)
        this.#timer = setTimeout(this.onChange, settleTime).unref()
      })
      this.#watchers.set(
        folder,
        watcher.on('error', () => this.#drop(folder))
      )
    }
  }

  close(): void {
    clearTimeout(this.#timer)
    this.watch([])
  }

  #drop(folder: string): void {
    this.#watchers.get(folder)?.close()
    this.#watchers.delete(folder)
  }
}
