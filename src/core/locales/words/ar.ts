import type {Locale} from '../locale.js'

export const ar: Locale = {
  kinds: {
    figure: ['الشكل', 'الأشكال'],
    table: ['الجدول', 'الجداول'],
    listing: ['الشيفرة', 'الشيفرات'],
    equation: ['المعادلة', 'المعادلات'],
    section: ['القسم', 'الأقسام'],
    theorem: ['المبرهنة', 'المبرهنات'],
    lemma: ['التمهيدية', 'التمهيديات'],
    corollary: ['النتيجة', 'النتائج'],
    proposition: ['القضية', 'القضايا'],
    conjecture: ['الحدسية', 'الحدسيات'],
    definition: ['التعريف', 'التعريفات'],
    example: ['المثال', 'الأمثلة'],
    exercise: ['التمرين', 'التمارين'],
    algorithm: ['الخوارزمية', 'الخوارزميات']
  },
  separator: ':',
  asides: {note: 'ملاحظة', tip: 'نصيحة', important: 'مهم', warning: 'تحذير', caution: 'تنبيه'},
  proof: 'البرهان',
  loadEmbed: 'تحميل من {provider}'
}
