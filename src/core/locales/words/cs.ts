import type {Locale} from '../locale.js'

export const cs: Locale = {
  kinds: {
    figure: ['Obrázek', 'Obrázky'],
    table: ['Tabulka', 'Tabulky'],
    listing: ['Výpis', 'Výpisy'],
    equation: ['Rovnice', 'Rovnice'],
    section: ['Oddíl', 'Oddíly']
  },
  separator: ':',
  asides: {note: 'Poznámka', tip: 'Tip', important: 'Důležité', warning: 'Varování', caution: 'Pozor'},
  loadEmbed: 'Načíst ze služby {provider}'
}
