/** The kind of an item whose tag is a label's name as it was written, as in `\ref{name}`. */
export const anyKind = ''

export interface RequestItem {
  kind: string
  tag: string
  /** The author's word in place of the kind's name. Empty for a bare number. */
  word?: string
  /** What the author wrote after it in the brackets, with its comma or space. */
  suffix?: string
}

/** A reference as it was written. */
export interface Request {
  typed: string
  items: RequestItem[]
  /** It is a link, whose destination this is. */
  url?: string
  /** It reads as an equation's number does: "(1)". */
  parenthesised?: true
  /** Its word starts with a capital, as in `Fig:a`. */
  capitalised?: true
  /** It may be ordinary prose, so it is not reported if it names nothing. */
  tentative?: true
  /** The word typed right before it, which may be the kind's own. */
  lead?: string
}
