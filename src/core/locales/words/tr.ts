import type {Locale} from '../locale.js'

export const tr: Locale = {
  kinds: {
    figure: ['Şekil', 'Şekil'],
    table: ['Tablo', 'Tablo'],
    listing: ['Kod', 'Kod'],
    equation: ['Denklem', 'Denklem'],
    section: ['Bölüm', 'Bölüm'],
    theorem: ['Teorem', 'Teorem'],
    lemma: ['Önsav', 'Önsav'],
    corollary: ['Sonuç', 'Sonuç'],
    proposition: ['Önerme', 'Önerme'],
    conjecture: ['Sanı', 'Sanı'],
    definition: ['Tanım', 'Tanım'],
    example: ['Örnek', 'Örnek'],
    exercise: ['Alıştırma', 'Alıştırma'],
    algorithm: ['Algoritma', 'Algoritma']
  },
  separator: ':',
  asides: {note: 'Not', tip: 'İpucu', important: 'Önemli', warning: 'Uyarı', caution: 'Dikkat'},
  proof: 'Kanıt',
  loadEmbed: '{provider} üzerinden yükle'
}
