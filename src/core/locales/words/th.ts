import type {Locale} from '../locale.js'

export const th: Locale = {
  kinds: {
    figure: ['รูปที่', 'รูปที่'],
    table: ['ตารางที่', 'ตารางที่'],
    listing: ['โค้ดที่', 'โค้ดที่'],
    equation: ['สมการที่', 'สมการที่'],
    section: ['หัวข้อที่', 'หัวข้อที่'],
    theorem: ['ทฤษฎีบทที่', 'ทฤษฎีบทที่'],
    lemma: ['บทตั้งที่', 'บทตั้งที่'],
    corollary: ['บทแทรกที่', 'บทแทรกที่'],
    proposition: ['ประพจน์ที่', 'ประพจน์ที่'],
    conjecture: ['ข้อความคาดการณ์ที่', 'ข้อความคาดการณ์ที่'],
    definition: ['บทนิยามที่', 'บทนิยามที่'],
    example: ['ตัวอย่างที่', 'ตัวอย่างที่'],
    exercise: ['แบบฝึกหัดที่', 'แบบฝึกหัดที่'],
    algorithm: ['ขั้นตอนวิธีที่', 'ขั้นตอนวิธีที่']
  },
  separator: ':',
  asides: {note: 'หมายเหตุ', tip: 'เคล็ดลับ', important: 'สำคัญ', warning: 'คำเตือน', caution: 'ข้อควรระวัง'},
  proof: 'บทพิสูจน์',
  loadEmbed: 'โหลดจาก {provider}'
}
