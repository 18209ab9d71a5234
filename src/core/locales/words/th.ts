import type {Locale} from '../locale.js'

export const th: Locale = {
  kinds: {
    figure: ['รูปที่', 'รูปที่'],
    table: ['ตารางที่', 'ตารางที่'],
    listing: ['โค้ดที่', 'โค้ดที่'],
    equation: ['สมการที่', 'สมการที่'],
    section: ['หัวข้อที่', 'หัวข้อที่']
  },
  separator: ':',
  asides: {note: 'หมายเหตุ', tip: 'เคล็ดลับ', important: 'สำคัญ', warning: 'คำเตือน', caution: 'ข้อควรระวัง'},
  loadEmbed: 'โหลดจาก {provider}'
}
