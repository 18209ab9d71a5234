import type {Locale} from '../locale.js'

export const pt: Locale = {
  kinds: {
    figure: ['Figura', 'Figuras'],
    table: ['Tabela', 'Tabelas'],
    listing: ['Listagem', 'Listagens'],
    equation: ['Equação', 'Equações'],
    section: ['Seção', 'Seções'],
    theorem: ['Teorema', 'Teoremas'],
    lemma: ['Lema', 'Lemas'],
    corollary: ['Corolário', 'Corolários'],
    proposition: ['Proposição', 'Proposições'],
    conjecture: ['Conjectura', 'Conjecturas'],
    definition: ['Definição', 'Definições'],
    example: ['Exemplo', 'Exemplos'],
    exercise: ['Exercício', 'Exercícios'],
    algorithm: ['Algoritmo', 'Algoritmos']
  },
  separator: ':',
  asides: {note: 'Nota', tip: 'Dica', important: 'Importante', warning: 'Aviso', caution: 'Cuidado'},
  proof: 'Demonstração',
  loadEmbed: 'Carregar do {provider}'
}
