import type {Locale} from '../locale.js'

export const it: Locale = {
  kinds: {
    figure: ['Figura', 'Figure'],
    table: ['Tabella', 'Tabelle'],
    listing: ['Listato', 'Listati'],
    equation: ['Equazione', 'Equazioni'],
    section: ['Sezione', 'Sezioni'],
    theorem: ['Teorema', 'Teoremi'],
    lemma: ['Lemma', 'Lemmi'],
    corollary: ['Corollario', 'Corollari'],
    proposition: ['Proposizione', 'Proposizioni'],
    conjecture: ['Congettura', 'Congetture'],
    definition: ['Definizione', 'Definizioni'],
    example: ['Esempio', 'Esempi'],
    exercise: ['Esercizio', 'Esercizi'],
    algorithm: ['Algoritmo', 'Algoritmi']
  },
  separator: ':',
  asides: {note: 'Nota', tip: 'Suggerimento', important: 'Importante', warning: 'Avviso', caution: 'Attenzione'},
  proof: 'Dimostrazione',
  loadEmbed: 'Carica da {provider}'
}
