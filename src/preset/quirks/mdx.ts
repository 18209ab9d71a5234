import {isRecord} from '../../core/is-record.js'

/** Whether these are the options that MDX gives remark-rehype. */
export const endsMdxTree = (options: unknown): boolean =>
  isRecord(options) && Array.isArray(options.passThrough) && options.passThrough.includes('mdxJsxTextElement')
