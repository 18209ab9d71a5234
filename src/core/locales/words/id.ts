import type {Locale} from '../locale.js'

export const id: Locale = {
  kinds: {
    figure: ['Gambar', 'Gambar'],
    table: ['Tabel', 'Tabel'],
    listing: ['Kode', 'Kode'],
    equation: ['Persamaan', 'Persamaan'],
    section: ['Bagian', 'Bagian']
  },
  separator: ':',
  asides: {note: 'Catatan', tip: 'Tips', important: 'Penting', warning: 'Peringatan', caution: 'Perhatian'},
  loadEmbed: 'Muat dari {provider}'
}
