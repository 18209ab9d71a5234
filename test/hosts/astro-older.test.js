// The versions between the oldest and the newest, each of which takes plugins in a way of its own.
import {describe, expect, test} from 'vitest'
import {build, testPages} from './astro.js'
import {createSite} from './fixture.js'

describe('Astro 6', () => {
  describe('pages', () => testPages({fixture: 'astro6', name: 'site'}))

  test('its optional Sätteri fails the build, and names the way out', async () => {
    const site = createSite({fixture: 'astro6', name: 'satteri', template: 'astro-site'})
    site.write({
      'own.mjs': `import {satteri} from '@astrojs/markdown-satteri'
import figura from 'remark-figura/astro'
export default {markdown: {processor: satteri()}, integrations: [figura()]}`,
      'src/content/book/a.md': 'Let $x = 1$.'
    })
    const {failed, output} = await build(site, 'own.mjs')
    expect(failed, output).toBe(true)
    expect(output).toContain('Take `markdown.processor` out of the config')
  })
})

describe('Astro 7.0, with Sätteri 0.9', () => testPages({fixture: 'astro7.0', name: 'site'}))
describe('Astro 7.2, with Sätteri 0.10', () => testPages({fixture: 'astro7.2', name: 'site'}))
