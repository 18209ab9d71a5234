import type {Locale} from '../locale.js'

export const zh: Locale = {
  kinds: {
    figure: ['图', '图'],
    table: ['表', '表'],
    listing: ['代码', '代码'],
    equation: ['公式', '公式'],
    section: ['节', '节'],
    theorem: ['定理', '定理'],
    lemma: ['引理', '引理'],
    corollary: ['推论', '推论'],
    proposition: ['命题', '命题'],
    conjecture: ['猜想', '猜想'],
    definition: ['定义', '定义'],
    example: ['例', '例'],
    exercise: ['习题', '习题'],
    algorithm: ['算法', '算法']
  },
  orders: {section: '第 {number} {name}'},
  separator: ':',
  asides: {note: '备注', tip: '提示', important: '重要', warning: '警告', caution: '注意'},
  proof: '证明',
  loadEmbed: '从 {provider} 加载'
}
