import type {Locale} from '../locale.js'

export const et: Locale = {
  kinds: {
    figure: ['Joonis', 'Joonised'],
    table: ['Tabel', 'Tabelid'],
    listing: ['Koodinäide', 'Koodinäited'],
    equation: ['Valem', 'Valemid'],
    section: ['Jaotis', 'Jaotised'],
    theorem: ['Teoreem', 'Teoreemid'],
    lemma: ['Lemma', 'Lemmad'],
    corollary: ['Järeldus', 'Järeldused'],
    proposition: ['Lause', 'Laused'],
    conjecture: ['Hüpotees', 'Hüpoteesid'],
    definition: ['Definitsioon', 'Definitsioonid'],
    example: ['Näide', 'Näited'],
    exercise: ['Ülesanne', 'Ülesanded'],
    algorithm: ['Algoritm', 'Algoritmid']
  },
  separator: '.',
  asides: {note: 'Märkus', tip: 'Nõuanne', important: 'Tähtis', warning: 'Hoiatus', caution: 'Ettevaatust'},
  proof: 'Tõestus',
  loadEmbed: 'Laadi teenusest {provider}'
}
