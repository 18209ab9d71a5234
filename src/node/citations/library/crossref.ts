// What an entry takes from the ones that its `crossref` and `xdata` name, by appendix B of BibLaTeX's manual.
import type {BibtexEntry} from './bibtex-item.js'
import type {Fields} from './bibtex-scanner.js'

const neverInherited = new Set('crossref xdata xref ids entrysubtype options shorttitle shorthand label'.split(' '))

/** What the parent's title is to the child: its `booktitle`, for one. */
function titlePrefix(parent: string, child: string): string {
  if (parent === child) return ''
  if (parent.startsWith('mv')) return 'main'
  if (parent === 'periodical') return 'journal'
  return /^(?:in|supp|bookin|conference)/.test(child) ? 'book' : ''
}

function inherited(parent: BibtexEntry, child: string): Fields {
  const prefix = titlePrefix(parent.type, child)
  const fields: Fields = {}
  for (const [name, value] of Object.entries(parent.fields)) {
    if (/^(?:title|subtitle|titleaddon)$/.test(name)) fields[prefix + name] ??= value
    else if (!neverInherited.has(name)) fields[name] = value
  }
  if (prefix === 'book' && /^(?:mv)?book$/.test(parent.type) && child !== 'incollection' && fields.author)
    fields.bookauthor ??= fields.author
  return fields
}

export function withInherited(
  entry: BibtexEntry,
  find: (key: string) => BibtexEntry | undefined,
  seen = new Set([entry.key])
): BibtexEntry {
  const {crossref = '', xdata = ''} = entry.fields
  let {fields} = entry
  for (const key of [...xdata.split(','), crossref].map((each) => each.trim())) {
    const parent = key && !seen.has(key) && seen.size < 32 ? find(key) : undefined
    if (!parent) continue
    const whole = withInherited(parent, find, seen.add(key))
    const more = whole.type === 'xdata' ? whole.fields : inherited(whole, entry.type)
    // The child's own date is not to be overruled by the parent's in another form.
    fields = {...more, ...(fields.year && {date: ''}), ...fields}
  }
  return {...entry, fields}
}
