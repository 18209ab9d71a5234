import type {CompileContext, Extension, Token} from 'mdast-util-from-markdown'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    figuraAttributes: 'figuraAttributes'
    figuraColon: 'figuraColon'
    figuraCommand: 'figuraCommand'
  }
}

/** Text as it reads once remark-directive has taken its part, which is what Docusaurus makes heading ids from. */
export const withoutDirectives = (typed: string): string => typed.replace(/:[A-Za-z](?:[\w-]*[A-Za-z\d])?/g, '')

export function shieldsFromMarkdown({directives}: {directives: boolean}): Extension {
  function shield(this: CompileContext, token: Token): undefined {
    const typed = this.sliceSerialize(token)
    // A host that slugs a heading before we run must get the id that it would get without us.
    const hidden = directives && token.type !== 'figuraAttributes' && this.stack.some((node) => node.type === 'heading')
    this.enter({type: 'figuraShield', typed, value: hidden ? withoutDirectives(typed) : typed}, token)
    this.exit(token)
  }
  return {exit: {figuraAttributes: shield, figuraColon: shield, figuraCommand: shield}}
}
