import type {Locale} from '../locale.js'

export const zh: Locale = {
  kinds: {
    figure: ['图', '图'],
    table: ['表', '表'],
    listing: ['代码', '代码'],
    equation: ['公式', '公式'],
    section: ['节', '节']
  },
  orders: {section: '第 {number} {name}'},
  separator: ':',
  asides: {note: '备注', tip: '提示', important: '重要', warning: '警告', caution: '注意'},
  loadEmbed: '从 {provider} 加载'
}
