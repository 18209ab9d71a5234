import type {Locale} from '../locale.js'

export const fa: Locale = {
  kinds: {
    figure: ['شکل', 'شکل‌های'],
    table: ['جدول', 'جدول‌های'],
    listing: ['کد', 'کدهای'],
    equation: ['معادله', 'معادله‌های'],
    section: ['بخش', 'بخش‌های']
  },
  separator: ':',
  asides: {note: 'یادداشت', tip: 'نکته', important: 'مهم', warning: 'هشدار', caution: 'احتیاط'},
  loadEmbed: 'بارگیری از {provider}'
}
