const said = new Set<string>()

/** Says once what cannot work in this set-up. It is about no one page, so it never fails a build. */
export function notice(text: string): void {
  if (!said.has(text)) console.warn(`[remark-figura] ${text}`)
  said.add(text)
}
