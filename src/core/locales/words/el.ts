import type {Locale} from '../locale.js'

export const el: Locale = {
  kinds: {
    figure: ['Σχήμα', 'Σχήματα'],
    table: ['Πίνακας', 'Πίνακες'],
    listing: ['Κώδικας', 'Κώδικες'],
    equation: ['Εξίσωση', 'Εξισώσεις'],
    section: ['Ενότητα', 'Ενότητες'],
    theorem: ['Θεώρημα', 'Θεωρήματα'],
    lemma: ['Λήμμα', 'Λήμματα'],
    corollary: ['Πόρισμα', 'Πορίσματα'],
    proposition: ['Πρόταση', 'Προτάσεις'],
    conjecture: ['Εικασία', 'Εικασίες'],
    definition: ['Ορισμός', 'Ορισμοί'],
    example: ['Παράδειγμα', 'Παραδείγματα'],
    exercise: ['Άσκηση', 'Ασκήσεις'],
    algorithm: ['Αλγόριθμος', 'Αλγόριθμοι']
  },
  separator: ':',
  asides: {note: 'Σημείωση', tip: 'Συμβουλή', important: 'Σημαντικό', warning: 'Προειδοποίηση', caution: 'Προσοχή'},
  proof: 'Απόδειξη',
  loadEmbed: 'Φόρτωση από το {provider}'
}
