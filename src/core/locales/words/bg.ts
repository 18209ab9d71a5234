import type {Locale} from '../locale.js'

export const bg: Locale = {
  kinds: {
    figure: ['Фигура', 'Фигури'],
    table: ['Таблица', 'Таблици'],
    listing: ['Листинг', 'Листинги'],
    equation: ['Уравнение', 'Уравнения'],
    section: ['Раздел', 'Раздели']
  },
  separator: '.',
  asides: {note: 'Бележка', tip: 'Съвет', important: 'Важно', warning: 'Предупреждение', caution: 'Внимание'},
  loadEmbed: 'Зареждане от {provider}'
}
