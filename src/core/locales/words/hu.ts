import type {Locale} from '../locale.js'

export const hu: Locale = {
  kinds: {
    figure: ['ábra', 'ábra'],
    table: ['táblázat', 'táblázat'],
    listing: ['kódrészlet', 'kódrészlet'],
    equation: ['egyenlet', 'egyenlet'],
    section: ['szakasz', 'szakasz'],
    theorem: ['tétel', 'tétel'],
    lemma: ['lemma', 'lemma'],
    corollary: ['következmény', 'következmény'],
    proposition: ['állítás', 'állítás'],
    conjecture: ['sejtés', 'sejtés'],
    definition: ['definíció', 'definíció'],
    example: ['példa', 'példa'],
    exercise: ['feladat', 'feladat'],
    algorithm: ['algoritmus', 'algoritmus']
  },
  order: '{number} {name}',
  ordinal: '.',
  separator: ':',
  asides: {note: 'Megjegyzés', tip: 'Tipp', important: 'Fontos', warning: 'Figyelmeztetés', caution: 'Vigyázat'},
  proof: 'Bizonyítás',
  loadEmbed: 'Betöltés innen: {provider}'
}
