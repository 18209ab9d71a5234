import {fileURLToPath} from 'node:url'

/** The package's `dist` folder. Both builds put this module one folder below it. */
export const dist = fileURLToPath(new URL('..', import.meta.url))
