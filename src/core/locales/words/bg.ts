import type {Locale} from '../locale.js'

export const bg: Locale = {
  kinds: {
    figure: ['Фигура', 'Фигури'],
    table: ['Таблица', 'Таблици'],
    listing: ['Листинг', 'Листинги'],
    equation: ['Уравнение', 'Уравнения'],
    section: ['Раздел', 'Раздели'],
    theorem: ['Теорема', 'Теореми'],
    lemma: ['Лема', 'Леми'],
    corollary: ['Следствие', 'Следствия'],
    proposition: ['Твърдение', 'Твърдения'],
    conjecture: ['Хипотеза', 'Хипотези'],
    definition: ['Определение', 'Определения'],
    example: ['Пример', 'Примери'],
    exercise: ['Упражнение', 'Упражнения'],
    algorithm: ['Алгоритъм', 'Алгоритми']
  },
  separator: '.',
  asides: {note: 'Бележка', tip: 'Съвет', important: 'Важно', warning: 'Предупреждение', caution: 'Внимание'},
  proof: 'Доказателство',
  loadEmbed: 'Зареждане от {provider}'
}
