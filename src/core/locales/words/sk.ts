import type {Locale} from '../locale.js'

export const sk: Locale = {
  kinds: {
    figure: ['Obrázok', 'Obrázky'],
    table: ['Tabuľka', 'Tabuľky'],
    listing: ['Výpis', 'Výpisy'],
    equation: ['Rovnica', 'Rovnice'],
    section: ['Oddiel', 'Oddiely']
  },
  separator: ':',
  asides: {note: 'Poznámka', tip: 'Tip', important: 'Dôležité', warning: 'Upozornenie', caution: 'Pozor'},
  loadEmbed: 'Načítať zo služby {provider}'
}
