/** Tags that are served by a language of another name. */
const aliases = new Map([
  ['no', 'nb'],
  ['nn', 'nb'],
  ['iw', 'he'],
  ['in', 'id']
])

const traditional = /^zh-(?!hans)(?:.*-)?(?:hant|tw|hk|mo)(?:-|$)/

/** The key in `languages` that serves a BCP 47 tag, in any letter case and with `_` for `-`. Failing that, `en`. */
export function matchLanguage<Key extends string>(tag: string, languages: Record<Key | 'en', unknown>): Key | 'en' {
  const normal = tag.toLowerCase().replaceAll('_', '-')
  const [first = ''] = normal.split('-', 1)
  const language = traditional.test(normal) ? 'zh-Hant' : (aliases.get(first) ?? first)
  return Object.hasOwn(languages, language) ? (language as Key) : 'en'
}
