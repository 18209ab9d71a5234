import type {Locale} from '../locale.js'

export const zhHant: Locale = {
  kinds: {
    figure: ['圖', '圖'],
    table: ['表', '表'],
    listing: ['程式碼', '程式碼'],
    equation: ['公式', '公式'],
    section: ['節', '節']
  },
  orders: {section: '第 {number} {name}'},
  separator: ':',
  asides: {note: '備註', tip: '提示', important: '重要', warning: '警告', caution: '注意'},
  loadEmbed: '從 {provider} 載入'
}
