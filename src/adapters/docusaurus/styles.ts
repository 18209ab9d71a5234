// Has the bundler load our styles before the site's own, and KaTeX's fonts only where a formula needs them.
import {createRequire} from 'node:module'
import path from 'node:path'
import type {RuleSetRule} from 'webpack'
import {loaderFor} from '../../node/bundler/loader-item.js'
import {dist} from '../../node/dist.js'
import {clientModules, fontRule, warnOfMissing} from '../../preset/quirks/docusaurus/internals.js'

/** KaTeX's is listed, and not imported by ours, because an `@import` passes the bundler's rules by. */
export const stylesheets = (math: boolean): string[] => [
  ...(math ? [createRequire(dist + path.sep).resolve('katex/dist/katex.min.css')] : []),
  path.join(dist, 'styles/docusaurus.css')
]

/** `customCss` belongs to the classic theme, which comes before any other. Ours go between Infima and it. */
function beforeCustomCss(code: string, ours: string[]): string {
  const lines = code.split('\n')
  const isOurs = (line: string): boolean => ours.some((file) => line.includes(JSON.stringify(file).slice(1, -1)))
  const [moved, others] = [lines.filter(isOurs), lines.filter((line) => !isOurs(line))]
  if (moved.length < ours.length) {
    warnOfMissing(clientModules)
    return code
  }
  const infima = others.findIndex((line) => /[\\/]infima[\\/]/.test(line))
  others.splice(Math.max(infima, 0) + 1, 0, ...moved)
  return others.join('\n')
}

const katexFonts = /[\\/]katex[\\/]dist[\\/]fonts[\\/]/

/** Each browser that can show our styles reads WOFF2. */
const withoutOlderFonts = (css: string): string => css.replace(/,url\([^)]+\.(?:woff|ttf)\) format\([^)]+\)/g, '')

export function withStyleRules(rules: RuleSetRule[], generatedFilesDir: string, math: boolean): RuleSetRule[] {
  const order = {
    include: path.join(generatedFilesDir, 'client-modules.js'),
    use: [loaderFor((code) => beforeCustomCss(code, stylesheets(math)))]
  }
  if (!math) return [...rules, order]
  // Docusaurus's own rule inlines files under 10 kB, which would put 14 fonts into the site's one stylesheet.
  const isForFonts = ({test}: RuleSetRule): boolean => test instanceof RegExp && test.test('font.woff2')
  if (!rules.some(isForFonts)) warnOfMissing(fontRule)
  return [
    ...rules.map((rule) => (isForFonts(rule) ? {...rule, exclude: [rule.exclude ?? [], katexFonts].flat()} : rule)),
    {include: katexFonts, type: 'asset/resource', generator: {filename: 'assets/fonts/[name]-[contenthash:8][ext]'}},
    {test: /[\\/]katex[\\/]dist[\\/]katex\.min\.css$/, use: [loaderFor(withoutOlderFonts)]},
    order
  ]
}
