import type {Locale} from '../locale.js'

export const uk: Locale = {
  kinds: {
    figure: ['Рисунок', 'Рисунки'],
    table: ['Таблиця', 'Таблиці'],
    listing: ['Лістинг', 'Лістинги'],
    equation: ['Рівняння', 'Рівняння'],
    section: ['Розділ', 'Розділи'],
    theorem: ['Теорема', 'Теореми'],
    lemma: ['Лема', 'Леми'],
    corollary: ['Наслідок', 'Наслідки'],
    proposition: ['Твердження', 'Твердження'],
    conjecture: ['Гіпотеза', 'Гіпотези'],
    definition: ['Означення', 'Означення'],
    example: ['Приклад', 'Приклади'],
    exercise: ['Вправа', 'Вправи'],
    algorithm: ['Алгоритм', 'Алгоритми']
  },
  separator: '.',
  asides: {note: 'Примітка', tip: 'Порада', important: 'Важливо', warning: 'Попередження', caution: 'Обережно'},
  proof: 'Доведення',
  loadEmbed: 'Завантажити з {provider}'
}
