import type {Locale} from '../locale.js'

export const vi: Locale = {
  kinds: {
    figure: ['Hình', 'Hình'],
    table: ['Bảng', 'Bảng'],
    listing: ['Đoạn mã', 'Đoạn mã'],
    equation: ['Phương trình', 'Phương trình'],
    section: ['Mục', 'Mục'],
    theorem: ['Định lý', 'Định lý'],
    lemma: ['Bổ đề', 'Bổ đề'],
    corollary: ['Hệ quả', 'Hệ quả'],
    proposition: ['Mệnh đề', 'Mệnh đề'],
    conjecture: ['Giả thuyết', 'Giả thuyết'],
    definition: ['Định nghĩa', 'Định nghĩa'],
    example: ['Ví dụ', 'Ví dụ'],
    exercise: ['Bài tập', 'Bài tập'],
    algorithm: ['Thuật toán', 'Thuật toán']
  },
  separator: ':',
  asides: {note: 'Ghi chú', tip: 'Mẹo', important: 'Quan trọng', warning: 'Cảnh báo', caution: 'Thận trọng'},
  proof: 'Chứng minh',
  loadEmbed: 'Tải từ {provider}'
}
