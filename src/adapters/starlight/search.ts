// Pagefind reads the built pages, where KaTeX has written each formula as MathML, as TeX and as HTML. Starlight can
// pass it selectors to leave out only since 0.43, and the attribute works in every version.
// https://pagefind.app/docs/indexing/#removing-individual-elements-from-the-index
import fs from 'node:fs'
import path from 'node:path'
import {fileURLToPath} from 'node:url'

const repeats = /<annotation(?= encoding=)|<\/math><\/span><span(?= class="katex-html")/g

/** Leaves only the MathML for the search index, which Starlight makes after this. */
export function indexFormulasOnce(site: URL): void {
  for (const name of fs.readdirSync(site, {recursive: true, encoding: 'utf8'})) {
    const file = path.join(fileURLToPath(site), name)
    if (!name.endsWith('.html') || !fs.statSync(file).isFile()) continue
    const html = fs.readFileSync(file, 'utf8')
    const marked = html.replace(repeats, '$& data-pagefind-ignore')
    if (marked !== html) fs.writeFileSync(file, marked)
  }
}
