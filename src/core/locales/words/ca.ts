import type {Locale} from '../locale.js'

export const ca: Locale = {
  kinds: {
    figure: ['Figura', 'Figures'],
    table: ['Taula', 'Taules'],
    listing: ['Llistat', 'Llistats'],
    equation: ['Equació', 'Equacions'],
    section: ['Secció', 'Seccions'],
    theorem: ['Teorema', 'Teoremes'],
    lemma: ['Lema', 'Lemes'],
    corollary: ['Corol·lari', 'Corol·laris'],
    proposition: ['Proposició', 'Proposicions'],
    conjecture: ['Conjectura', 'Conjectures'],
    definition: ['Definició', 'Definicions'],
    example: ['Exemple', 'Exemples'],
    exercise: ['Exercici', 'Exercicis'],
    algorithm: ['Algorisme', 'Algorismes']
  },
  separator: ':',
  asides: {note: 'Nota', tip: 'Consell', important: 'Important', warning: 'Advertiment', caution: 'Precaució'},
  proof: 'Demostració',
  loadEmbed: 'Carrega des de {provider}'
}
