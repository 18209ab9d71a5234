import {keepAltText} from './alt-text.js'
import type {Project, RemarkPlugin} from './plugin.js'
import {addToSatteri, isSatteri} from './satteri/index.js'
import type {MarkdownProcessor, SetupContext} from './types.js'

/** Puts the plugin where this version of Astro looks for it. Astro drops its cached pages when `digest` changes. */
export function addToProcessor(plugin: RemarkPlugin, digest: string, project: Project, context: SetupContext): void {
  const {processor} = context.config.markdown as {processor?: MarkdownProcessor}
  const entry = [plugin, {digest}]
  if (!processor) context.updateConfig({markdown: {remarkPlugins: [entry, keepAltText]}})
  else if (isSatteri(processor)) addToSatteri(processor, {plugin, digest, project, logger: context.logger})
  else if (processor.options.remarkPlugins) processor.options.remarkPlugins.push(entry)
  else {
    throw new Error(
      `remark-figura: The Markdown processor '${processor.name}' is not supported. Set \`markdown.processor\` to \`satteri()\` or \`unified()\`.`
    )
  }
}
