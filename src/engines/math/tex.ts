const label = /\\\\|\\label\s*\{[^{}]*\}/g
const numberedEnvironment = /\\(?:begin|end)\s*\{(?:equation|align|alignat|gather)(?=\})/g

/** KaTeX has no `\label`. */
export function withoutLabels(tex: string): string {
  return tex.includes('\\label') ? tex.replace(label, (found) => (found === '\\\\' ? found : '')) : tex
}

/** Stars each environment that KaTeX would number. */
export const withoutNumbers = (tex: string): string => tex.replace(numberedEnvironment, '$&*')
