// One content plugin's way through Docusaurus's MDX loader.
import path from 'node:path'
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

export const isIn = (folders: string[], file: string): boolean =>
  folders.some((folder) => file.startsWith(path.join(folder, path.sep)))
