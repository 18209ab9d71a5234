import type {Locale} from '../locale.js'

export const nb: Locale = {
  kinds: {
    figure: ['Figur', 'Figurer'],
    table: ['Tabell', 'Tabeller'],
    listing: ['Kodeeksempel', 'Kodeeksempler'],
    equation: ['Ligning', 'Ligninger'],
    section: ['Avsnitt', 'Avsnitt'],
    theorem: ['Teorem', 'Teoremer'],
    lemma: ['Lemma', 'Lemmaer'],
    corollary: ['Korollar', 'Korollarer'],
    proposition: ['Proposisjon', 'Proposisjoner'],
    conjecture: ['Formodning', 'Formodninger'],
    definition: ['Definisjon', 'Definisjoner'],
    example: ['Eksempel', 'Eksempler'],
    exercise: ['Oppgave', 'Oppgaver'],
    algorithm: ['Algoritme', 'Algoritmer']
  },
  separator: ':',
  asides: {note: 'Merk', tip: 'Tips', important: 'Viktig', warning: 'Advarsel', caution: 'Forsiktig'},
  proof: 'Bevis',
  loadEmbed: 'Last inn fra {provider}'
}
