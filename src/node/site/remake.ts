// An index remembers how it was made, so that a dev server can make it again. The key is shared between copies of the
// package, and is no part of the index's JSON.
import type {SiteIndex} from '../../core/model/site-index.js'

const key = Symbol.for('remark-figura.remake')

type Remake = () => Promise<SiteIndex>

export const withRemaker = (site: SiteIndex, remake: Remake): SiteIndex =>
  Object.defineProperty(site, key, {value: remake, configurable: true})

export const remakerOf = (site: SiteIndex): Remake | undefined => Reflect.get(site, key)
