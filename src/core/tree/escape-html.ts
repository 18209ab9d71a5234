import {decodeString} from 'micromark-util-decode-string'

const references: Record<string, string> = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;'}

export const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (mark) => references[mark] ?? mark)

/** Character references only: in HTML, a backslash escapes nothing. */
export const unescapeHtml = (html: string): string => html.replace(/&#?\w{1,32};/g, decodeString)
