import type {Locale} from '../locale.js'

export const he: Locale = {
  kinds: {
    figure: ['איור', 'איורים'],
    table: ['טבלה', 'טבלאות'],
    listing: ['קטע קוד', 'קטעי קוד'],
    equation: ['משוואה', 'משוואות'],
    section: ['סעיף', 'סעיפים']
  },
  separator: ':',
  asides: {note: 'הערה', tip: 'טיפ', important: 'חשוב', warning: 'אזהרה', caution: 'זהירות'},
  loadEmbed: 'טעינה מ־{provider}'
}
