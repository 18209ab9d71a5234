import type {Locale} from '../locale.js'

export const ru: Locale = {
  kinds: {
    figure: ['Рисунок', 'Рисунки'],
    table: ['Таблица', 'Таблицы'],
    listing: ['Листинг', 'Листинги'],
    equation: ['Уравнение', 'Уравнения'],
    section: ['Раздел', 'Разделы']
  },
  separator: '.',
  asides: {note: 'Примечание', tip: 'Совет', important: 'Важно', warning: 'Предупреждение', caution: 'Осторожно'},
  loadEmbed: 'Загрузить с {provider}'
}
