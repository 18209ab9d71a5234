import type {Locale} from '../locale.js'

export const sk: Locale = {
  kinds: {
    figure: ['Obrázok', 'Obrázky'],
    table: ['Tabuľka', 'Tabuľky'],
    listing: ['Výpis', 'Výpisy'],
    equation: ['Rovnica', 'Rovnice'],
    section: ['Oddiel', 'Oddiely'],
    theorem: ['Veta', 'Vety'],
    lemma: ['Lema', 'Lemy'],
    corollary: ['Dôsledok', 'Dôsledky'],
    proposition: ['Tvrdenie', 'Tvrdenia'],
    conjecture: ['Hypotéza', 'Hypotézy'],
    definition: ['Definícia', 'Definície'],
    example: ['Príklad', 'Príklady'],
    exercise: ['Cvičenie', 'Cvičenia'],
    algorithm: ['Algoritmus', 'Algoritmy']
  },
  separator: ':',
  asides: {note: 'Poznámka', tip: 'Tip', important: 'Dôležité', warning: 'Upozornenie', caution: 'Pozor'},
  proof: 'Dôkaz',
  loadEmbed: 'Načítať zo služby {provider}'
}
