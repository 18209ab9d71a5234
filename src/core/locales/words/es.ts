import type {Locale} from '../locale.js'

export const es: Locale = {
  kinds: {
    figure: ['Figura', 'Figuras'],
    table: ['Tabla', 'Tablas'],
    listing: ['Listado', 'Listados'],
    equation: ['Ecuación', 'Ecuaciones'],
    section: ['Sección', 'Secciones'],
    theorem: ['Teorema', 'Teoremas'],
    lemma: ['Lema', 'Lemas'],
    corollary: ['Corolario', 'Corolarios'],
    proposition: ['Proposición', 'Proposiciones'],
    conjecture: ['Conjetura', 'Conjeturas'],
    definition: ['Definición', 'Definiciones'],
    example: ['Ejemplo', 'Ejemplos'],
    exercise: ['Ejercicio', 'Ejercicios'],
    algorithm: ['Algoritmo', 'Algoritmos']
  },
  separator: ':',
  asides: {note: 'Nota', tip: 'Consejo', important: 'Importante', warning: 'Advertencia', caution: 'Precaución'},
  proof: 'Demostración',
  loadEmbed: 'Cargar desde {provider}'
}
