import type {Locale} from '../locale.js'

export const uk: Locale = {
  kinds: {
    figure: ['Рисунок', 'Рисунки'],
    table: ['Таблиця', 'Таблиці'],
    listing: ['Лістинг', 'Лістинги'],
    equation: ['Рівняння', 'Рівняння'],
    section: ['Розділ', 'Розділи']
  },
  separator: '.',
  asides: {note: 'Примітка', tip: 'Порада', important: 'Важливо', warning: 'Попередження', caution: 'Обережно'},
  loadEmbed: 'Завантажити з {provider}'
}
