import type {Locale} from '../locale.js'

export const ro: Locale = {
  kinds: {
    figure: ['Figura', 'Figurile'],
    table: ['Tabelul', 'Tabelele'],
    listing: ['Listarea', 'Listările'],
    equation: ['Ecuația', 'Ecuațiile'],
    section: ['Secțiunea', 'Secțiunile']
  },
  separator: ':',
  asides: {note: 'Notă', tip: 'Sfat', important: 'Important', warning: 'Avertisment', caution: 'Atenție'},
  loadEmbed: 'Încarcă de pe {provider}'
}
