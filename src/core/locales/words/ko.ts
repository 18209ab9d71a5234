import type {Locale} from '../locale.js'

export const ko: Locale = {
  kinds: {
    figure: ['그림', '그림'],
    table: ['표', '표'],
    listing: ['코드', '코드'],
    equation: ['식', '식'],
    section: ['절', '절']
  },
  orders: {section: '{number}{name}'},
  separator: ':',
  asides: {note: '참고', tip: '팁', important: '중요', warning: '경고', caution: '주의'},
  loadEmbed: '{provider}에서 불러오기'
}
