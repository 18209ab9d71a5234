import type {Locale} from '../locale.js'

export const nl: Locale = {
  kinds: {
    figure: ['Figuur', 'Figuren'],
    table: ['Tabel', 'Tabellen'],
    listing: ['Codefragment', 'Codefragmenten'],
    equation: ['Vergelijking', 'Vergelijkingen'],
    section: ['Paragraaf', 'Paragrafen'],
    theorem: ['Stelling', 'Stellingen'],
    lemma: ['Lemma', 'Lemma’s'],
    corollary: ['Gevolg', 'Gevolgen'],
    proposition: ['Propositie', 'Proposities'],
    conjecture: ['Vermoeden', 'Vermoedens'],
    definition: ['Definitie', 'Definities'],
    example: ['Voorbeeld', 'Voorbeelden'],
    exercise: ['Opgave', 'Opgaven'],
    algorithm: ['Algoritme', 'Algoritmen']
  },
  separator: ':',
  asides: {note: 'Opmerking', tip: 'Tip', important: 'Belangrijk', warning: 'Waarschuwing', caution: 'Let op'},
  proof: 'Bewijs',
  loadEmbed: 'Laden van {provider}'
}
