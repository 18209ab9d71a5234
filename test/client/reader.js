// What a reader does, and what a site's router does about it.
import {expect} from 'vitest'

export const patience = {timeout: 20_000}

/** Asserts on something that a page is about to show. */
export const soon = (read) => expect.poll(read, patience)

/** Several screens of text. */
export const gap = '<div style="height: 2000px"></div>'

/** The Back button, or Forward. */
export const step = (page, by) => page.evaluate((steps) => history.go(steps), by)

/** Follows links within the page and scrolls after each step, as Docusaurus does. */
export const router = `<script>
  const scroll = () => setTimeout(() => {
    if (location.hash) document.getElementById(location.hash.slice(1)).scrollIntoView()
    else scrollTo(0, 0)
  }, 30)
  addEventListener('popstate', () => {
    if (!location.hash) scrollTo(0, 0)
    scroll()
  })
  addEventListener('click', (event) => {
    const link = event.target.closest('main a')
    if (!link) return
    event.preventDefault()
    history.pushState({key: Math.random()}, '', link.href)
    scroll()
  })
</script>`
