import type {Locale} from '../locale.js'

export const ru: Locale = {
  kinds: {
    figure: ['Рисунок', 'Рисунки'],
    table: ['Таблица', 'Таблицы'],
    listing: ['Листинг', 'Листинги'],
    equation: ['Уравнение', 'Уравнения'],
    section: ['Раздел', 'Разделы'],
    theorem: ['Теорема', 'Теоремы'],
    lemma: ['Лемма', 'Леммы'],
    corollary: ['Следствие', 'Следствия'],
    proposition: ['Предложение', 'Предложения'],
    conjecture: ['Гипотеза', 'Гипотезы'],
    definition: ['Определение', 'Определения'],
    example: ['Пример', 'Примеры'],
    exercise: ['Упражнение', 'Упражнения'],
    algorithm: ['Алгоритм', 'Алгоритмы']
  },
  separator: '.',
  asides: {note: 'Примечание', tip: 'Совет', important: 'Важно', warning: 'Предупреждение', caution: 'Осторожно'},
  proof: 'Доказательство',
  loadEmbed: 'Загрузить с {provider}'
}
