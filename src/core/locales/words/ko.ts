import type {Locale} from '../locale.js'

export const ko: Locale = {
  kinds: {
    figure: ['그림', '그림'],
    table: ['표', '표'],
    listing: ['코드', '코드'],
    equation: ['식', '식'],
    section: ['절', '절'],
    theorem: ['정리', '정리'],
    lemma: ['보조정리', '보조정리'],
    corollary: ['따름정리', '따름정리'],
    proposition: ['명제', '명제'],
    conjecture: ['추측', '추측'],
    definition: ['정의', '정의'],
    example: ['예제', '예제'],
    exercise: ['연습문제', '연습문제'],
    algorithm: ['알고리즘', '알고리즘']
  },
  orders: {section: '{number}{name}'},
  separator: ':',
  asides: {note: '참고', tip: '팁', important: '중요', warning: '경고', caution: '주의'},
  proof: '증명',
  loadEmbed: '{provider}에서 불러오기'
}
