import type {Locale} from '../locale.js'

export const sl: Locale = {
  kinds: {
    figure: ['Slika', 'Slike'],
    table: ['Tabela', 'Tabele'],
    listing: ['Izpis', 'Izpisi'],
    equation: ['Enačba', 'Enačbe'],
    section: ['Razdelek', 'Razdelki'],
    theorem: ['Izrek', 'Izreki'],
    lemma: ['Lema', 'Leme'],
    corollary: ['Posledica', 'Posledice'],
    proposition: ['Trditev', 'Trditve'],
    conjecture: ['Domneva', 'Domneve'],
    definition: ['Definicija', 'Definicije'],
    example: ['Primer', 'Primeri'],
    exercise: ['Naloga', 'Naloge'],
    algorithm: ['Algoritem', 'Algoritmi']
  },
  separator: ':',
  asides: {note: 'Opomba', tip: 'Nasvet', important: 'Pomembno', warning: 'Opozorilo', caution: 'Pozor'},
  proof: 'Dokaz',
  loadEmbed: 'Naloži iz storitve {provider}'
}
