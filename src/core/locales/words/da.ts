import type {Locale} from '../locale.js'

export const da: Locale = {
  kinds: {
    figure: ['Figur', 'Figurer'],
    table: ['Tabel', 'Tabeller'],
    listing: ['Kodeeksempel', 'Kodeeksempler'],
    equation: ['Ligning', 'Ligninger'],
    section: ['Afsnit', 'Afsnit'],
    theorem: ['Sætning', 'Sætninger'],
    lemma: ['Lemma', 'Lemmaer'],
    corollary: ['Korollar', 'Korollarer'],
    proposition: ['Proposition', 'Propositioner'],
    conjecture: ['Formodning', 'Formodninger'],
    definition: ['Definition', 'Definitioner'],
    example: ['Eksempel', 'Eksempler'],
    exercise: ['Opgave', 'Opgaver'],
    algorithm: ['Algoritme', 'Algoritmer']
  },
  separator: ':',
  asides: {note: 'Bemærk', tip: 'Tip', important: 'Vigtigt', warning: 'Advarsel', caution: 'Forsigtig'},
  proof: 'Bevis',
  loadEmbed: 'Indlæs fra {provider}'
}
