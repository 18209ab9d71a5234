/**
 * A pattern for a provider's links. `rest` opens with the host and a slash, which rules out user names, ports and
 * look-alikes. Only ASCII passes, because prose in a script without spaces runs into the URL before it.
 */
export const linkPattern = (rest: string): RegExp => new RegExp(`^(?=[!-~]*$)https?://(?:${rest})`, 'i')

export const pathEnd = '/?(?=[?#]|$)'

/** A repository and a place in it. No segment is `..`. */
export const repository = String.raw`github(?:/\.?[\w@~-][\w.@~-]*){2,64}`

/** The parameters of the query, then those of the fragment, as in `#t=95`. Their names are in lower case. */
export function parametersOf(url: string): URLSearchParams {
  const start = url.search(/[?&#]/)
  const written = new URLSearchParams(start < 0 ? '' : url.slice(start).replace(/[?#]/g, '&'))
  return new URLSearchParams(Array.from(written, ([name, value]) => [name.toLowerCase(), value]))
}

/** `?a=1&b=2`, from the values that are set. */
export function query(values: Record<string, string | number | null | undefined>): string {
  const set = Object.entries(values).flatMap(([name, value]) => (value ? [[name, String(value)]] : []))
  return set.length > 0 ? `?${new URLSearchParams(set)}` : ''
}

/** The player's settings among a link's parameters. All others, tracking among them, are dropped. */
export function settingsOf(url: string, names: string[]): Record<string, string> {
  const written = parametersOf(url)
  const settings = names.map((name) => [name, written.get(name.toLowerCase())])
  return Object.fromEntries(settings.filter(([, value]) => value))
}

/** The source of a pattern for what `query` makes of these settings. */
export function settingsPattern(names: string[]): string {
  const setting = String.raw`(?:${names.join('|')})=[\w.*%+-]+`
  return String.raw`(?:\?${setting}(?:&${setting}){0,${names.length - 1}})?`
}

const units = /^(?:(\d{1,4})h)?(?:(\d{1,6})m)?(?:(\d{1,8})(?:\.\d+)?s?)?$/i
const clock = /^(?:(\d{1,4}):)?(\d{1,6}):(\d\d)$/

/** A time written as `95`, `95s`, `1m35s` or `1:35`, in seconds. Anything else is 0. */
export function secondsOf(time: string | null): number {
  const [, hours = 0, minutes = 0, seconds = 0] = units.exec(time ?? '') ?? clock.exec(time ?? '') ?? []
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
}
