import fs from 'node:fs'
import path from 'node:path'

export const isPage = (name: string): boolean => /\.mdx?$/.test(name)

/** The files below a folder, as a glob finds them: with forward slashes, and none whose name starts with a dot. */
export function listFiles(folder: string): string[] {
  if (!fs.existsSync(folder)) return []
  return fs
    .readdirSync(folder, {recursive: true, encoding: 'utf8'})
    .map((name) => name.replaceAll(path.sep, '/'))
    .filter((name) => !/(?:^|\/)(?:\.|node_modules\/)/.test(name))
    .sort()
}
