import path from 'node:path'
import {fileURLToPath} from 'node:url'
import type {Config, MarkdownProcessor} from './types.js'

export const processorOf = ({markdown}: Config): MarkdownProcessor | undefined =>
  (markdown as {processor?: MarkdownProcessor}).processor

export const cacheFolder = ({cacheDir}: Config, ...steps: string[]): string =>
  path.join(fileURLToPath(cacheDir), 'remark-figura', ...steps)

/** As Vite and Starlight write a path. */
export const withSlashes = (file: string): string => file.replaceAll(path.sep, '/')
