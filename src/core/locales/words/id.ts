import type {Locale} from '../locale.js'

export const id: Locale = {
  kinds: {
    figure: ['Gambar', 'Gambar'],
    table: ['Tabel', 'Tabel'],
    listing: ['Kode', 'Kode'],
    equation: ['Persamaan', 'Persamaan'],
    section: ['Bagian', 'Bagian'],
    theorem: ['Teorema', 'Teorema'],
    lemma: ['Lema', 'Lema'],
    corollary: ['Akibat', 'Akibat'],
    proposition: ['Proposisi', 'Proposisi'],
    conjecture: ['Konjektur', 'Konjektur'],
    definition: ['Definisi', 'Definisi'],
    example: ['Contoh', 'Contoh'],
    exercise: ['Latihan', 'Latihan'],
    algorithm: ['Algoritma', 'Algoritma']
  },
  separator: ':',
  asides: {note: 'Catatan', tip: 'Tips', important: 'Penting', warning: 'Peringatan', caution: 'Perhatian'},
  proof: 'Bukti',
  loadEmbed: 'Muat dari {provider}'
}
