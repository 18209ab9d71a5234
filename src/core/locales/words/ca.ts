import type {Locale} from '../locale.js'

export const ca: Locale = {
  kinds: {
    figure: ['Figura', 'Figures'],
    table: ['Taula', 'Taules'],
    listing: ['Llistat', 'Llistats'],
    equation: ['Equació', 'Equacions'],
    section: ['Secció', 'Seccions']
  },
  separator: ':',
  asides: {note: 'Nota', tip: 'Consell', important: 'Important', warning: 'Advertiment', caution: 'Precaució'},
  loadEmbed: 'Carrega des de {provider}'
}
