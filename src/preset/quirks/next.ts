import type {Pipeline, Quirks} from './quirks.js'

export const nextQuirks: Quirks = {
  detect: ({settings}) => settings.some((options) => options.providerImportSource === 'next-mdx-import-source-file'),
  host: () => ({dropsMessages: true})
}

/** Next minifies next-mdx-remote, whose plugins take no options. They are known by the types of node that they remove. */
const removes = ({plugins}: Pipeline, type: RegExp): boolean => plugins.some((plugin) => type.test(String(plugin)))
const removesExpressions = (pipeline: Pipeline): boolean => removes(pipeline, /["']mdxJsxExpressionAttribute["']/)

/** https://github.com/hashicorp/next-mdx-remote/blob/main/src/serialize.ts */
export const remoteQuirks: Quirks = {
  detect: (pipeline) =>
    pipeline.settings.some(({outputFormat}) => outputFormat === 'function-body') &&
    (removesExpressions(pipeline) || removes(pipeline, /, ?["']mdxjsEsm["']\)/)),
  // Its default, `blockJS`, would take away the prop that holds a formula's HTML.
  host: (pipeline) => ({dropsMessages: true, ...(removesExpressions(pipeline) && {innerHtml: false})})
}
