import type {Locale} from '../locale.js'

export const pl: Locale = {
  kinds: {
    figure: ['Rysunek', 'Rysunki'],
    table: ['Tabela', 'Tabele'],
    listing: ['Listing', 'Listingi'],
    equation: ['Równanie', 'Równania'],
    section: ['Sekcja', 'Sekcje'],
    theorem: ['Twierdzenie', 'Twierdzenia'],
    lemma: ['Lemat', 'Lematy'],
    corollary: ['Wniosek', 'Wnioski'],
    proposition: ['Stwierdzenie', 'Stwierdzenia'],
    conjecture: ['Hipoteza', 'Hipotezy'],
    definition: ['Definicja', 'Definicje'],
    example: ['Przykład', 'Przykłady'],
    exercise: ['Ćwiczenie', 'Ćwiczenia'],
    algorithm: ['Algorytm', 'Algorytmy']
  },
  separator: '.',
  asides: {note: 'Uwaga', tip: 'Wskazówka', important: 'Ważne', warning: 'Ostrzeżenie', caution: 'Przestroga'},
  proof: 'Dowód',
  loadEmbed: 'Wczytaj z serwisu {provider}'
}
