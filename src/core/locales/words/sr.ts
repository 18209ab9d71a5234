import type {Locale} from '../locale.js'

export const sr: Locale = {
  kinds: {
    figure: ['Слика', 'Слике'],
    table: ['Табела', 'Табеле'],
    listing: ['Листинг', 'Листинзи'],
    equation: ['Једначина', 'Једначине'],
    section: ['Одељак', 'Одељци']
  },
  separator: ':',
  asides: {note: 'Напомена', tip: 'Савет', important: 'Важно', warning: 'Упозорење', caution: 'Опрез'},
  loadEmbed: 'Учитај са сервиса {provider}'
}
