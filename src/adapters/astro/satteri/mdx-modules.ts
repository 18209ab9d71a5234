// `@astrojs/mdx` 7 calls Sätteri itself, and not through the processor. So there a page is masked before it gets it.
import path from 'node:path'
import type {Project} from '../project.js'
import type {Job} from './job.js'

/** As Astro finds it: https://github.com/withastro/astro/blob/main/packages/internal-helpers/src/frontmatter.ts */
const frontMatter = /^(?:\s*\n)?(?:---|\+\+\+)[\s\S]*?\n(?:---|\+\+\+)/

interface MdxModules {
  vitePlugins: object[]
  jobOf(file: string): Job | undefined
}

export function maskMdxModules(project: Project, prepare: (text: string) => Job): MdxModules {
  /** A job serves once, and Vite may compile a page for two environments at a time. */
  const pages = new Map<string, {text: string; job?: Job}>()

  async function mask(code: string, id: string): Promise<{code: string; map: null} | undefined> {
    if (!id.endsWith('.mdx')) return undefined
    await project.ready
    const whole = code.replace(/^\uFEFF/, '')
    const [matter = ''] = frontMatter.exec(whole) ?? []
    const text = matter.replace(/[^\r\n]/g, ' ') + whole.slice(matter.length)
    const job = prepare(text)
    pages.set(path.resolve(id), {text, job})
    return {code: matter + job.masked.text.slice(matter.length), map: null}
  }

  function checkUnmasked(_code: string, id: string): void {
    const file = path.resolve(id)
    if (project.seen.has(file) || !pages.get(file)?.job?.masked.spans.size) return
    throw new Error('remark-figura: MDX has a processor of its own. Move `processor` from `mdx()` to `markdown`.')
  }

  return {
    vitePlugins: [
      {name: 'remark-figura:mask', enforce: 'pre', transform: {order: 'pre', handler: mask}},
      {name: 'remark-figura:unmasked', enforce: 'post', transform: checkUnmasked}
    ],
    jobOf(file) {
      const page = pages.get(file)
      if (!page) return undefined
      pages.set(file, {text: page.text})
      return page.job ?? prepare(page.text)
    }
  }
}
