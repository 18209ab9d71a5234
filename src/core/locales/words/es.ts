import type {Locale} from '../locale.js'

export const es: Locale = {
  kinds: {
    figure: ['Figura', 'Figuras'],
    table: ['Tabla', 'Tablas'],
    listing: ['Listado', 'Listados'],
    equation: ['Ecuación', 'Ecuaciones'],
    section: ['Sección', 'Secciones']
  },
  separator: ':',
  asides: {note: 'Nota', tip: 'Consejo', important: 'Importante', warning: 'Advertencia', caution: 'Precaución'},
  loadEmbed: 'Cargar desde {provider}'
}
