import type {ResolvedOptions} from '../options/types.js'

export const inNamespace = (id: string, {idNamespace}: ResolvedOptions): string =>
  idNamespace ? `${idNamespace}-${id}` : id

/** Returns a function that gives an id which is free: the wanted one, else with `-1`, `-2` and so on. */
export function idClaimer(taken: Set<string>): (wanted: string) => string {
  const suffixes = new Map<string, number>()
  return (wanted) => {
    let [id, suffix] = [wanted, suffixes.get(wanted) ?? 0]
    while (taken.has(id)) id = `${wanted}-${++suffix}`
    suffixes.set(wanted, suffix)
    taken.add(id)
    return id
  }
}

/** An id as it stands in a URL. Half a surrogate pair cannot be encoded, and is written as a page would write it. */
export const encodeFragment = (id: string): string => encodeURIComponent(id.replace(/\p{Cs}/gu, '\ufffd'))

export function decodeFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment)
  } catch {
    return fragment
  }
}
