// The parts of the playground.
export const editor = (page) => page.getByRole('textbox', {name: 'Markdown'})
export const result = (page) => page.getByRole('region', {name: 'Result'})
export const problems = (page) => page.getByRole('region', {name: 'Problems'}).getByRole('listitem')
export const captions = (page) => result(page).locator('figcaption').allTextContents()
export const link = (fields) => `/playground#${new URLSearchParams(fields)}`
export const rendered = (page) => page.waitForSelector('[aria-label=Result][aria-busy=false]', {timeout: 90_000})

/** The editor draws only the lines that are near the view. */
export const textIn = (page) =>
  editor(page).evaluate((element) =>
    Array.from(element.querySelectorAll('.cm-line'), (line) => line.textContent).join('\n')
  )

/** Pastes over the whole text, and waits for the result. */
export async function write(page, markdown) {
  await editor(page).press('Control+a')
  await editor(page).evaluate((element, text) => {
    const event = new ClipboardEvent('paste', {clipboardData: new DataTransfer(), bubbles: true, cancelable: true})
    event.clipboardData.setData('text/plain', text)
    element.dispatchEvent(event)
  }, markdown)
  await rendered(page)
}
