import type {Locale} from '../locale.js'

export const lt: Locale = {
  kinds: {
    figure: ['paveikslas', 'paveikslai'],
    table: ['lentelė', 'lentelės'],
    listing: ['kodo pavyzdys', 'kodo pavyzdžiai'],
    equation: ['lygtis', 'lygtys'],
    section: ['skyrius', 'skyriai']
  },
  order: '{number} {name}',
  separator: '.',
  asides: {note: 'Pastaba', tip: 'Patarimas', important: 'Svarbu', warning: 'Įspėjimas', caution: 'Atsargiai'},
  loadEmbed: 'Įkelti iš „{provider}“'
}
