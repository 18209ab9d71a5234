import type {Locale} from '../locale.js'

export const zhHant: Locale = {
  kinds: {
    figure: ['圖', '圖'],
    table: ['表', '表'],
    listing: ['程式碼', '程式碼'],
    equation: ['公式', '公式'],
    section: ['節', '節'],
    theorem: ['定理', '定理'],
    lemma: ['引理', '引理'],
    corollary: ['推論', '推論'],
    proposition: ['命題', '命題'],
    conjecture: ['猜想', '猜想'],
    definition: ['定義', '定義'],
    example: ['例', '例'],
    exercise: ['習題', '習題'],
    algorithm: ['演算法', '演算法']
  },
  orders: {section: '第 {number} {name}'},
  separator: ':',
  asides: {note: '備註', tip: '提示', important: '重要', warning: '警告', caution: '注意'},
  proof: '證明',
  loadEmbed: '從 {provider} 載入'
}
