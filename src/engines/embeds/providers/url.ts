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
  // A second `?` is a slip for `&`, except in a path that is itself a value: `initialpath=/search?q=1#/top`.
  const parts = (start < 0 ? '' : url.slice(start + 1))
    .split('&')
    .map((part) => (/^initialpath=/i.test(part) ? part : part.replace(/[?#]/g, '&')))
  const written = new URLSearchParams(parts.join('&'))
  return new URLSearchParams(Array.from(written, ([name, value]) => [name.toLowerCase(), value]))
}

type Value = string | number | null | undefined

/** `?a=1&b=2`, from the values that are set. */
export function query(values: Record<string, Value | Value[]>): string {
  const set = Object.entries(values).flatMap(([name, given]) =>
    [given].flat().flatMap((value) => (value ? [[name, String(value)]] : []))
  )
  return set.length > 0 ? `?${new URLSearchParams(set)}` : ''
}

/** The player's settings among a link's parameters. All others, tracking among them, are dropped. */
export function settingsOf(url: string, names: string[], repeatable: string[] = []): Record<string, string[]> {
  const written = parametersOf(url)
  const settings = names.map((name) => {
    const values = written.getAll(name.toLowerCase()).filter(Boolean)
    return [name, repeatable.includes(name) ? values : values.slice(0, 1)] as const
  })
  return Object.fromEntries(settings.filter(([, values]) => values.length > 0))
}

/** The source of a pattern for one of these settings, as `query` writes it. */
export const settingPattern = (names: string[]): string => String.raw`(?:${names.join('|')})=[\w.*%+-]+`

/** The source of a pattern for what `query` makes of these settings. */
export const settingsPattern = (names: string[]): string =>
  String.raw`(?:\?${settingPattern(names)}(?:&${settingPattern(names)})*)?`

const units = /^(?:(\d{1,4})h)?(?:(\d{1,6})m)?(?:(\d{1,8})(?:\.\d+)?s?)?$/i
const clock = /^(?:(\d{1,4}):)?(\d{1,6}):(\d\d)$/

/** A time written as `95`, `95s`, `1m35s` or `1:35`, in seconds. Anything else is 0. */
export function secondsOf(time: string | null): number {
  const [, hours = 0, minutes = 0, seconds = 0] = units.exec(time ?? '') ?? clock.exec(time ?? '') ?? []
  return Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds)
}
