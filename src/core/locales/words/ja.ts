import type {Locale} from '../locale.js'

export const ja: Locale = {
  kinds: {
    figure: ['図', '図'],
    table: ['表', '表'],
    listing: ['リスト', 'リスト'],
    equation: ['式', '式'],
    section: ['節', '節']
  },
  orders: {section: '第{number}{name}'},
  separator: ':',
  asides: {note: '注記', tip: 'ヒント', important: '重要', warning: '警告', caution: '注意'},
  loadEmbed: '{provider} から読み込む'
}
