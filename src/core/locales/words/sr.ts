import type {Locale} from '../locale.js'

export const sr: Locale = {
  kinds: {
    figure: ['Слика', 'Слике'],
    table: ['Табела', 'Табеле'],
    listing: ['Листинг', 'Листинзи'],
    equation: ['Једначина', 'Једначине'],
    section: ['Одељак', 'Одељци'],
    theorem: ['Теорема', 'Теореме'],
    lemma: ['Лема', 'Леме'],
    corollary: ['Последица', 'Последице'],
    proposition: ['Тврђење', 'Тврђења'],
    conjecture: ['Хипотеза', 'Хипотезе'],
    definition: ['Дефиниција', 'Дефиниције'],
    example: ['Пример', 'Примери'],
    exercise: ['Задатак', 'Задаци'],
    algorithm: ['Алгоритам', 'Алгоритми']
  },
  separator: ':',
  asides: {note: 'Напомена', tip: 'Савет', important: 'Важно', warning: 'Упозорење', caution: 'Опрез'},
  proof: 'Доказ',
  loadEmbed: 'Учитај са сервиса {provider}'
}
