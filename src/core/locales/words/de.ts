import type {Locale} from '../locale.js'

export const de: Locale = {
  kinds: {
    figure: ['Abbildung', 'Abbildungen'],
    table: ['Tabelle', 'Tabellen'],
    listing: ['Listing', 'Listings'],
    equation: ['Gleichung', 'Gleichungen'],
    section: ['Abschnitt', 'Abschnitte'],
    theorem: ['Satz', 'Sätze'],
    lemma: ['Lemma', 'Lemmata'],
    corollary: ['Korollar', 'Korollare'],
    proposition: ['Proposition', 'Propositionen'],
    conjecture: ['Vermutung', 'Vermutungen'],
    definition: ['Definition', 'Definitionen'],
    example: ['Beispiel', 'Beispiele'],
    exercise: ['Aufgabe', 'Aufgaben'],
    algorithm: ['Algorithmus', 'Algorithmen']
  },
  separator: ':',
  asides: {note: 'Hinweis', tip: 'Tipp', important: 'Wichtig', warning: 'Warnung', caution: 'Vorsicht'},
  proof: 'Beweis',
  loadEmbed: 'Von {provider} laden'
}
