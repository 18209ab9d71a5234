import type {VFile} from 'vfile'
import type {Config} from './config.js'
import {indexSources, readPages} from './site.js'
import type {Sources} from './sources.js'

export async function check(sources: Sources, {options}: Config): Promise<VFile[]> {
  return readPages(sources, {...options, site: await indexSources(sources, options)})
}
