import type {Locale} from '../locale.js'

export const lv: Locale = {
  kinds: {
    figure: ['attēls', 'attēls'],
    table: ['tabula', 'tabula'],
    listing: ['koda piemērs', 'koda piemērs'],
    equation: ['vienādojums', 'vienādojums'],
    section: ['sadaļa', 'sadaļa'],
    theorem: ['teorēma', 'teorēma'],
    lemma: ['lemma', 'lemma'],
    corollary: ['secinājums', 'secinājums'],
    proposition: ['apgalvojums', 'apgalvojums'],
    conjecture: ['hipotēze', 'hipotēze'],
    definition: ['definīcija', 'definīcija'],
    example: ['piemērs', 'piemērs'],
    exercise: ['uzdevums', 'uzdevums'],
    algorithm: ['algoritms', 'algoritms']
  },
  order: '{number} {name}',
  ordinal: '.',
  separator: '.',
  asides: {note: 'Piezīme', tip: 'Padoms', important: 'Svarīgi', warning: 'Brīdinājums', caution: 'Uzmanību'},
  proof: 'Pierādījums',
  loadEmbed: 'Ielādēt no {provider}'
}
