import type {Locale} from '../locale.js'

export const fa: Locale = {
  kinds: {
    figure: ['شکل', 'شکل‌های'],
    table: ['جدول', 'جدول‌های'],
    listing: ['کد', 'کدهای'],
    equation: ['معادله', 'معادله‌های'],
    section: ['بخش', 'بخش‌های'],
    theorem: ['قضیه', 'قضیه‌های'],
    lemma: ['لم', 'لم‌های'],
    corollary: ['نتیجه', 'نتیجه‌های'],
    proposition: ['گزاره', 'گزاره‌های'],
    conjecture: ['حدس', 'حدس‌های'],
    definition: ['تعریف', 'تعریف‌های'],
    example: ['مثال', 'مثال‌های'],
    exercise: ['تمرین', 'تمرین‌های'],
    algorithm: ['الگوریتم', 'الگوریتم‌های']
  },
  separator: ':',
  asides: {note: 'یادداشت', tip: 'نکته', important: 'مهم', warning: 'هشدار', caution: 'احتیاط'},
  proof: 'برهان',
  loadEmbed: 'بارگیری از {provider}'
}
