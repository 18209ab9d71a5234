import type {Locale} from '../locale.js'

export const vi: Locale = {
  kinds: {
    figure: ['Hình', 'Hình'],
    table: ['Bảng', 'Bảng'],
    listing: ['Đoạn mã', 'Đoạn mã'],
    equation: ['Phương trình', 'Phương trình'],
    section: ['Mục', 'Mục']
  },
  separator: ':',
  asides: {note: 'Ghi chú', tip: 'Mẹo', important: 'Quan trọng', warning: 'Cảnh báo', caution: 'Thận trọng'},
  loadEmbed: 'Tải từ {provider}'
}
