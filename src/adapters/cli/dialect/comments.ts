// MDX has no HTML comments, but Docusaurus allows them, and `<!-- truncate -->` is in most of its blog posts.
import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import type {Code, Construct, Effects, Extension, State} from 'micromark-util-types'
import type {Processor} from 'unified'
import type {Extensions} from '../../../steps/syntax/index.js'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    htmlComment: 'htmlComment'
    htmlCommentText: 'htmlCommentText'
  }
}

const [lessThan, greaterThan, dash] = [60, 62, 45]
const opener = '<!--'

function opening(effects: Effects, ok: State, nok: State): State {
  let seen = 0
  return function next(code: Code) {
    if (code !== opener.charCodeAt(seen)) return nok(code)
    if (seen === 0) effects.enter('htmlCommentText')
    effects.consume(code)
    if (++seen < opener.length) return next
    effects.exit('htmlCommentText')
    return ok
  }
}

/** Its tokens make no node. */
function comment(effects: Effects, ok: State, nok: State): State {
  let dashes = 0
  const between: State = (code) => {
    if (code === null) return nok(code)
    dashes = 0
    if (!markdownLineEnding(code)) {
      effects.enter('htmlCommentText')
      return inside(code)
    }
    effects.enter('lineEnding')
    effects.consume(code)
    effects.exit('lineEnding')
    return between
  }
  const inside: State = (code) => {
    if (code === null || markdownLineEnding(code)) {
      effects.exit('htmlCommentText')
      return between(code)
    }
    effects.consume(code)
    if (code === greaterThan && dashes > 1) {
      effects.exit('htmlCommentText')
      effects.exit('htmlComment')
      return ok
    }
    dashes = code === dash ? dashes + 1 : 0
    return inside
  }
  return (code) => {
    effects.enter('htmlComment')
    return opening(effects, between, nok)(code)
  }
}

/** Comments that fill their lines. One with text after it opens a paragraph. */
function commentBlock(effects: Effects, ok: State, nok: State): State {
  const after: State = (code) => {
    if (code === null || markdownLineEnding(code)) return ok(code)
    if (!markdownSpace(code)) return comment(effects, after, nok)(code)
    effects.enter('whitespace')
    effects.consume(code)
    effects.exit('whitespace')
    return after
  }
  return comment(effects, after, nok)
}

/** MDX's construct for tags throws at `<!` where it could pass. */
const unlessComment = (tag: Construct): Construct => ({
  ...tag,
  tokenize(effects, ok, nok) {
    return effects.check({tokenize: opening, partial: true}, nok, tag.tokenize.call(this, effects, ok, nok))
  }
})

function sparingComments(extension: Extension): Extension {
  const tag = extension.flow?.[lessThan]
  return tag ? {...extension, flow: {...extension.flow, [lessThan]: [tag].flat().map(unlessComment)}} : extension
}

/** Drops HTML comments from MDX. It does nothing to a parser of Markdown, which has its own. */
export function remarkHtmlComments(this: Processor): void {
  const data = this.data() as Extensions
  const extensions = data.micromarkExtensions ?? []
  if (!extensions.some(({flow}) => flow?.[lessThan])) return
  data.micromarkExtensions = [
    ...extensions.map(sparingComments),
    {flow: {[lessThan]: {tokenize: commentBlock, concrete: true}}, text: {[lessThan]: {tokenize: comment}}}
  ]
}
