import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import figura, {sanitizeSchema} from 'remark-figura'
import rehypeFigura from 'remark-figura/rehype'
import {viaMarkdown} from '../support/render.js'

/** Raw HTML on, behind the sanitiser. */
export const sanitized = (source, options) =>
  viaMarkdown(source, [[figura, options]], {
    rehypePlugins: [rehypeRaw, [rehypeSanitize, sanitizeSchema], [rehypeFigura, options]]
  })
