import type {Root} from 'mdast'

const isPlain = (value: unknown): value is object =>
  Array.isArray(value) ||
  (typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype)

/** Unlike `structuredClone`, this keeps what an image holds under a symbol, and takes a tree of any depth or content. */
export function copyTree(tree: Root): Root {
  const copies = new Map<object, object>([[tree, {}]])
  // A map's iterator also visits the entries that are added on the way.
  for (const [original, copy] of copies) {
    for (const key of Reflect.ownKeys(original)) {
      const value: unknown = Reflect.get(original, key)
      if (isPlain(value) && !copies.has(value)) copies.set(value, Array.isArray(value) ? [] : {})
      Reflect.set(copy, key, isPlain(value) ? copies.get(value) : value)
    }
  }
  return copies.get(tree) as Root
}
