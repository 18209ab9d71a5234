import type {Locale} from '../locale.js'

export const et: Locale = {
  kinds: {
    figure: ['Joonis', 'Joonised'],
    table: ['Tabel', 'Tabelid'],
    listing: ['Koodinäide', 'Koodinäited'],
    equation: ['Valem', 'Valemid'],
    section: ['Jaotis', 'Jaotised']
  },
  separator: '.',
  asides: {note: 'Märkus', tip: 'Nõuanne', important: 'Tähtis', warning: 'Hoiatus', caution: 'Ettevaatust'},
  loadEmbed: 'Laadi teenusest {provider}'
}
