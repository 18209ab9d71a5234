// A token for what a construct of ours takes only to keep it text. As `data` it would be joined to its neighbours by
// micromark, whose time for that grows with the square of a paragraph's length.
import type {Extension} from 'mdast-util-from-markdown'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    figuraPlain: 'figuraPlain'
  }
}

export const plainFromMarkdown: Extension = {
  enter: {
    figuraPlain(token) {
      this.config.enter.data?.call(this, token)
    }
  },
  exit: {
    figuraPlain(token) {
      this.config.exit.data?.call(this, token)
    }
  }
}
