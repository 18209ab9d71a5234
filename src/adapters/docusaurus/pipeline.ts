// One content plugin's way through Docusaurus's MDX loader.
import type {Settings} from '../../core/options/settings.js'
import type {Listed, PluginLists} from './listed.js'

export interface MdxLoader {
  loader: string
  options: PluginLists
}

export interface Pipeline {
  /** Where its files are. None for Docusaurus's fallback, which takes the files of no content plugin. */
  folders: string[]
  mdx: MdxLoader
  listed: Listed
  settings: Settings
}
