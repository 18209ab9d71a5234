// `docusaurus swizzle --eject` copies the theme's components into a site, so they keep their JSX and their comments.
import fs from 'node:fs'
import ts from 'typescript'

const [from, to] = ['src/adapters/docusaurus', 'dist/adapters/docusaurus']
const compilerOptions = {jsx: 'preserve', target: 'esnext', module: 'esnext'}

export function buildTheme() {
  fs.copyFileSync(`${from}/theme.d.ts`, `${to}/theme.d.ts`)
  // tsc points the reference at the source, which is not published.
  const types = `${to}/index.d.ts`
  fs.writeFileSync(types, fs.readFileSync(types, 'utf8').replace(`../../../${from}/theme.d.ts`, './theme.d.ts'))
  fs.cpSync(`${from}/theme`, `${to}/theme-source`, {recursive: true})
  fs.rmSync(`${to}/theme`, {recursive: true})
  fs.mkdirSync(`${to}/theme/Figura`, {recursive: true})
  for (const fileName of fs.readdirSync(`${from}/theme/Figura`)) {
    const source = fs.readFileSync(`${from}/theme/Figura/${fileName}`, 'utf8')
    const {outputText} = ts.transpileModule(source, {fileName, compilerOptions})
    fs.writeFileSync(`${to}/theme/Figura/${fileName.replace(/tsx$/, 'js')}`, outputText)
  }
}
