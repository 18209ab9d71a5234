import type {Locale} from '../locale.js'

export const sl: Locale = {
  kinds: {
    figure: ['Slika', 'Slike'],
    table: ['Tabela', 'Tabele'],
    listing: ['Izpis', 'Izpisi'],
    equation: ['Enačba', 'Enačbe'],
    section: ['Razdelek', 'Razdelki']
  },
  separator: ':',
  asides: {note: 'Opomba', tip: 'Nasvet', important: 'Pomembno', warning: 'Opozorilo', caution: 'Pozor'},
  loadEmbed: 'Naloži iz storitve {provider}'
}
