import type {Fields} from './bibtex-scanner.js'

/** Each type of CSL, and the types of BibTeX and BibLaTeX that are it. */
const types = {
  'article-journal': 'article periodical suppperiodical',
  book: 'book collection manual mvbook mvcollection mvproceedings mvreference proceedings reference',
  chapter: 'bookinbook inbook incollection suppbook suppcollection',
  dataset: 'dataset data',
  'entry-encyclopedia': 'inreference',
  graphic: 'artwork image',
  legal_case: 'jurisdiction',
  legislation: 'legislation',
  manuscript: 'unpublished',
  motion_picture: 'movie video',
  pamphlet: 'booklet',
  'paper-conference': 'conference inproceedings',
  patent: 'patent',
  personal_communication: 'letter',
  report: 'report techreport',
  review: 'review',
  software: 'software',
  song: 'audio music',
  speech: 'performance',
  standard: 'standard',
  thesis: 'mastersthesis phdthesis thesis',
  treaty: 'legal',
  webpage: 'electronic online www'
}

const byBibtexType = new Map(
  Object.entries(types).flatMap(([csl, names]) => names.split(' ').map((name) => [name, csl]))
)

export function typeOf(type: string, {entrysubtype, eventdate, eventtitle, venue}: Fields): string {
  if (type === 'article' && (entrysubtype === 'magazine' || entrysubtype === 'newspaper'))
    return `article-${entrysubtype}`
  if (type === 'unpublished' && (eventdate || eventtitle || venue)) return 'speech'
  // As in pandoc, `@misc` is of no type that a style knows, and so gets the style's fallback.
  return byBibtexType.get(type) ?? 'misc'
}

/** BibLaTeX's keys for the field `type`. */
const genres = new Map(
  Object.entries({
    bathesis: 'Bachelor’s thesis',
    mathesis: 'Master’s thesis',
    mastersthesis: 'Master’s thesis',
    phdthesis: 'PhD thesis',
    candthesis: 'Candidate thesis',
    techreport: 'technical report',
    resreport: 'research report',
    software: 'computer software',
    datacd: 'CD-ROM',
    audiocd: 'audio CD',
    patentde: 'German patent',
    patenteu: 'European patent',
    patentfr: 'French patent',
    patentuk: 'British patent',
    patentus: 'U.S. patent',
    patreq: 'patent request',
    patreqde: 'German patent request',
    patreqeu: 'European patent request',
    patreqfr: 'French patent request',
    patrequk: 'British patent request',
    patrequs: 'U.S. patent request'
  })
)

export function genreOf(entryType: string, written: string, subtype: string): string | undefined {
  if (written) return genres.get(written) ?? written
  return entryType.endsWith('thesis') ? genres.get(entryType) : subtype
}
