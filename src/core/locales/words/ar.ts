import type {Locale} from '../locale.js'

export const ar: Locale = {
  kinds: {
    figure: ['الشكل', 'الأشكال'],
    table: ['الجدول', 'الجداول'],
    listing: ['الشيفرة', 'الشيفرات'],
    equation: ['المعادلة', 'المعادلات'],
    section: ['القسم', 'الأقسام']
  },
  separator: ':',
  asides: {note: 'ملاحظة', tip: 'نصيحة', important: 'مهم', warning: 'تحذير', caution: 'تنبيه'},
  loadEmbed: 'تحميل من {provider}'
}
