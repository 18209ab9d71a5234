// An index remembers how it was made, so that a host can make it again: after an edit, or with plugins of its own. The
// key is shared between copies of the package, and is no part of the index's JSON.
import type {Pluggable, PluggableList} from 'unified'
import type {SiteIndex} from '../../core/model/site-index.js'
import {roleOf} from '../../preset/roles.js'

const key = Symbol.for('remark-figura.remake')

type Make = (remarkPlugins: PluggableList) => Promise<SiteIndex>

const roleIn = (entry: Pluggable): unknown => roleOf([entry].flat()[0])

export function withRemaker(site: SiteIndex, make: Make, own: PluggableList = []): SiteIndex {
  const isNew = (entry: Pluggable): boolean => !roleIn(entry) || !own.map(roleIn).includes(roleIn(entry))
  const value: Make = (more) => make([...own, ...more.filter(isNew)])
  // A getter, because Next copies its config and makes any other key enumerable, which Turbopack then refuses.
  return Object.defineProperty(site, key, {get: () => value, configurable: true})
}

export const remakerOf = (site: SiteIndex): Make | undefined => Reflect.get(site, key)
