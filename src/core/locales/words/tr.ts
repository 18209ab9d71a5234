import type {Locale} from '../locale.js'

export const tr: Locale = {
  kinds: {
    figure: ['Şekil', 'Şekil'],
    table: ['Tablo', 'Tablo'],
    listing: ['Kod', 'Kod'],
    equation: ['Denklem', 'Denklem'],
    section: ['Bölüm', 'Bölüm']
  },
  separator: ':',
  asides: {note: 'Not', tip: 'İpucu', important: 'Önemli', warning: 'Uyarı', caution: 'Dikkat'},
  loadEmbed: '{provider} üzerinden yükle'
}
