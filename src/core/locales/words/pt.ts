import type {Locale} from '../locale.js'

export const pt: Locale = {
  kinds: {
    figure: ['Figura', 'Figuras'],
    table: ['Tabela', 'Tabelas'],
    listing: ['Listagem', 'Listagens'],
    equation: ['Equação', 'Equações'],
    section: ['Seção', 'Seções']
  },
  separator: ':',
  asides: {note: 'Nota', tip: 'Dica', important: 'Importante', warning: 'Aviso', caution: 'Cuidado'},
  loadEmbed: 'Carregar do {provider}'
}
