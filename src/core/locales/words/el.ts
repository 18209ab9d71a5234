import type {Locale} from '../locale.js'

export const el: Locale = {
  kinds: {
    figure: ['Σχήμα', 'Σχήματα'],
    table: ['Πίνακας', 'Πίνακες'],
    listing: ['Κώδικας', 'Κώδικες'],
    equation: ['Εξίσωση', 'Εξισώσεις'],
    section: ['Ενότητα', 'Ενότητες']
  },
  separator: ':',
  asides: {note: 'Σημείωση', tip: 'Συμβουλή', important: 'Σημαντικό', warning: 'Προειδοποίηση', caution: 'Προσοχή'},
  loadEmbed: 'Φόρτωση από το {provider}'
}
