import type {Locale} from '../locale.js'

export const sv: Locale = {
  kinds: {
    figure: ['Figur', 'Figurer'],
    table: ['Tabell', 'Tabeller'],
    listing: ['Kodexempel', 'Kodexempel'],
    equation: ['Ekvation', 'Ekvationer'],
    section: ['Avsnitt', 'Avsnitt'],
    theorem: ['Sats', 'Satser'],
    lemma: ['Lemma', 'Lemman'],
    corollary: ['Följdsats', 'Följdsatser'],
    proposition: ['Proposition', 'Propositioner'],
    conjecture: ['Förmodan', 'Förmodanden'],
    definition: ['Definition', 'Definitioner'],
    example: ['Exempel', 'Exempel'],
    exercise: ['Övning', 'Övningar'],
    algorithm: ['Algoritm', 'Algoritmer']
  },
  separator: ':',
  asides: {note: 'Obs', tip: 'Tips', important: 'Viktigt', warning: 'Varning', caution: 'Var försiktig'},
  proof: 'Bevis',
  loadEmbed: 'Läs in från {provider}'
}
