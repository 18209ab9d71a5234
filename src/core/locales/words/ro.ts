import type {Locale} from '../locale.js'

export const ro: Locale = {
  kinds: {
    figure: ['Figura', 'Figurile'],
    table: ['Tabelul', 'Tabelele'],
    listing: ['Listarea', 'Listările'],
    equation: ['Ecuația', 'Ecuațiile'],
    section: ['Secțiunea', 'Secțiunile'],
    theorem: ['Teorema', 'Teoremele'],
    lemma: ['Lema', 'Lemele'],
    corollary: ['Corolarul', 'Corolarele'],
    proposition: ['Propoziția', 'Propozițiile'],
    conjecture: ['Conjectura', 'Conjecturile'],
    definition: ['Definiția', 'Definițiile'],
    example: ['Exemplul', 'Exemplele'],
    exercise: ['Exercițiul', 'Exercițiile'],
    algorithm: ['Algoritmul', 'Algoritmii']
  },
  separator: ':',
  asides: {note: 'Notă', tip: 'Sfat', important: 'Important', warning: 'Avertisment', caution: 'Atenție'},
  proof: 'Demonstrație',
  loadEmbed: 'Încarcă de pe {provider}'
}
