import type {Locale} from '../locale.js'

export const ja: Locale = {
  kinds: {
    figure: ['図', '図'],
    table: ['表', '表'],
    listing: ['リスト', 'リスト'],
    equation: ['式', '式'],
    section: ['節', '節'],
    theorem: ['定理', '定理'],
    lemma: ['補題', '補題'],
    corollary: ['系', '系'],
    proposition: ['命題', '命題'],
    conjecture: ['予想', '予想'],
    definition: ['定義', '定義'],
    example: ['例', '例'],
    exercise: ['演習', '演習'],
    algorithm: ['アルゴリズム', 'アルゴリズム']
  },
  orders: {section: '第{number}{name}'},
  separator: ':',
  asides: {note: '注記', tip: 'ヒント', important: '重要', warning: '警告', caution: '注意'},
  proof: '証明',
  loadEmbed: '{provider} から読み込む'
}
