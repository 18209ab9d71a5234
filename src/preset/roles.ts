// The theme must know our plugins in a site's config, which has its own copy of this package's modules.
const key = Symbol.for('remark-figura.role')

type Role = 'preset' | 'csv' | 'citations'

export function withRole<Plugin extends object>(role: Role, plugin: Plugin): Plugin {
  return Object.defineProperty(plugin, key, {value: role})
}

export const roleOf = (plugin: unknown): Role | undefined =>
  typeof plugin === 'function' ? Reflect.get(plugin, key) : undefined
