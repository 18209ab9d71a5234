import fs from 'node:fs'
import path from 'node:path'

const {name, exports} = JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url), 'utf8'))

/** Each module in the package's `exports`: its public name, its source below `src`, and its CommonJS file's name. */
export const modules = Object.entries(exports)
  .filter(([, files]) => files.import)
  .map(([subpath, files]) => ({
    specifier: path.posix.join(name, subpath),
    source: files.import.replace(/^\.\/dist\/|\.js$/g, ''),
    required: path.parse(files.default).name
  }))
