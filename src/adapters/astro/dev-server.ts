import path from 'node:path'
import {setTimeout} from 'node:timers/promises'
import {withSlashes} from './config.js'
import type {Project} from './project.js'
import type {ServerContext} from './types.js'

/** A page that no one has opened yet may name such a file, and the index has read it. */
const contentExtension = /\.(?:mdx?|markdown|[ct]sv|bib)$/i

/** Astro renders only the page that was edited. This has it render those whose numbers, tables or citations follow. */
export function followEdits(project: Project, {server, logger, refreshContent}: ServerContext): void {
  const {journal, numbering, seen} = project
  const {watcher} = server
  /** The files that have changed since the last update began. */
  const edited = new Set<string>()

  /** Tells whether any page shows something else of the others than it did. */
  async function update(): Promise<boolean> {
    const own = new Set(edited)
    edited.clear()
    const earlier = numbering.digest()
    const changed = await numbering.update()
    const expired = journal.expire({failures: false})
    project.isKeptStale ||= expired || changed.some((page) => !own.has(path.resolve(page)))
    return expired || numbering.digest() !== earlier
  }

  /**
   * `refreshContent` does nothing while the collections' config is loading, which Astro 7 does again after an edit. It
   * never does anything in a site with no collections.
   * https://github.com/withastro/astro/blob/main/packages/astro/src/integrations/hooks.ts
   */
  async function refreshCollections(): Promise<void> {
    for (let attempt = 0; project.isKeptStale && attempt < 300; attempt++) {
      if (attempt > 0) await setTimeout(100, undefined, {ref: false})
      await refreshContent?.({})
    }
  }

  /** MDX files, and the Markdown in `src/pages`, are Vite's modules. It compiles them again as if they were edited. */
  function reloadModules(): void {
    const graphs = Object.values(server.environments).map(({moduleGraph}) => moduleGraph)
    for (const file of seen) {
      if (graphs.some((graph) => graph.getModulesByFile(withSlashes(file)))) watcher.emit('change', file)
    }
  }

  project.watch = (files) => watcher.add(files)
  project.watch(journal.files)
  watcher.on('all', (_, file) => {
    if (!contentExtension.test(file) && !journal.files.includes(file)) return
    const isQueued = edited.size > 0
    edited.add(file)
    if (isQueued) return
    const updating = project.ready.then(update)
    // Pages wait for this, so it must not include the rendering below.
    project.ready = updating.catch(() => undefined)
    updating
      .then((hasChanged) => {
        if (hasChanged) reloadModules()
        return refreshCollections()
      })
      .catch((error: Error) => logger.warn(error.message))
  })
}
