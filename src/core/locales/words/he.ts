import type {Locale} from '../locale.js'

export const he: Locale = {
  kinds: {
    figure: ['איור', 'איורים'],
    table: ['טבלה', 'טבלאות'],
    listing: ['קטע קוד', 'קטעי קוד'],
    equation: ['משוואה', 'משוואות'],
    section: ['סעיף', 'סעיפים'],
    theorem: ['משפט', 'משפטים'],
    lemma: ['למה', 'למות'],
    corollary: ['מסקנה', 'מסקנות'],
    proposition: ['טענה', 'טענות'],
    conjecture: ['השערה', 'השערות'],
    definition: ['הגדרה', 'הגדרות'],
    example: ['דוגמה', 'דוגמאות'],
    exercise: ['תרגיל', 'תרגילים'],
    algorithm: ['אלגוריתם', 'אלגוריתמים']
  },
  separator: ':',
  asides: {note: 'הערה', tip: 'טיפ', important: 'חשוב', warning: 'אזהרה', caution: 'זהירות'},
  proof: 'הוכחה',
  loadEmbed: 'טעינה מ־{provider}'
}
