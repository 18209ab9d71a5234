import type {Locale} from '../locale.js'

export const lv: Locale = {
  kinds: {
    figure: ['attēls', 'attēls'],
    table: ['tabula', 'tabula'],
    listing: ['koda piemērs', 'koda piemērs'],
    equation: ['vienādojums', 'vienādojums'],
    section: ['sadaļa', 'sadaļa']
  },
  order: '{number} {name}',
  ordinal: '.',
  separator: '.',
  asides: {note: 'Piezīme', tip: 'Padoms', important: 'Svarīgi', warning: 'Brīdinājums', caution: 'Uzmanību'},
  loadEmbed: 'Ielādēt no {provider}'
}
