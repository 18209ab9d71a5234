import {keepAltText} from './alt-text.js'
import {processorOf} from './config.js'
import {pluginFor} from './plugin.js'
import type {Project} from './project.js'
import {addToSatteri, isSatteri} from './satteri/index.js'
import type {SetupContext} from './types.js'

/** Puts the plugin where this version of Astro looks for it. */
export function addToProcessor(project: Project, context: SetupContext): void {
  const processor = processorOf(context.config)
  const plugin = pluginFor(project)
  const waitForNumbers = () => async (): Promise<undefined> => void (await project.ready)
  const remarkPlugins = [waitForNumbers, [plugin, {cacheKey: project.cacheKey}], keepAltText]
  if (!processor) context.updateConfig({markdown: {remarkPlugins}})
  else if (isSatteri(processor)) addToSatteri(processor, plugin, project, context)
  else if (processor.options.remarkPlugins) processor.options.remarkPlugins.push(...remarkPlugins)
  else {
    throw new Error(
      `remark-figura: The Markdown processor '${processor.name}' is not supported. Set \`markdown.processor\` to \`satteri()\` or \`unified()\`.`
    )
  }
}
