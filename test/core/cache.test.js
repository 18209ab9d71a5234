import {expect, test} from 'vitest'
import {Cache} from '../../src/core/cache.js'

test('the cache keeps what is used and forgets the rest', () => {
  const cache = new Cache(10)
  cache.set('used', 'kept', 1)
  for (let key = 0; key < 100; key++) {
    cache.set(String(key), key, 1)
    expect(cache.get('used')).toBe('kept')
  }
  cache.set('huge', 'dropped', 11)
  expect([cache.get('huge'), cache.get('89'), cache.get('99')]).toEqual([undefined, undefined, 99])
})
