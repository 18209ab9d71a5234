import figura from 'remark-figura'
import {expect, test} from 'vitest'
import {everywhere, markdown, mdx, squeeze, viaMarkdown, viaMdx} from '../../support/render.js'

test('a figure and a reference have the documented markup', async () => {
  const {html} = await markdown('![A quiet harbour #harbour](harbour.jpg)\n\nAs fig:harbour shows.')
  expect(html).toBe(`<figure class="figure-container" id="fig-harbour" data-kind="figure">
<img src="harbour.jpg" alt="A quiet harbour">
<figcaption class="figure-caption"><span class="figure-label">Figure 1:</span> A quiet harbour</figcaption>
</figure>
<p>As <a href="#fig-harbour" class="figure-ref">Figure 1</a> shows.</p>`)
})

const lone = {
  'a Markdown image': '![Boats](a.png)',
  'a reference-style image': '![Boats][b]\n\n[b]: a.png',
  'an img tag': '<img src="a.png" alt="Boats" />',
  'a picture on one line': '<picture><source srcSet="a.webp" /><img src="a.png" alt="Boats" /></picture>',
  'a picture on several lines':
    '<picture>\n  <source srcSet="a.webp" />\n  <img src="a.png" alt="Boats" />\n</picture>',
  'an image in a list in a quote': '> - One\n>\n>   ![Boats](a.png)',
  'an image in an element, after a blank line': '<div>\n\n![Boats](a.png)\n\n</div>',
  'an img in an element, after a blank line': '<div>\n\n<img src="a.png" alt="Boats" />\n\n</div>',
  'an img under a heading': '## Port\n<img src="a.png" alt="Boats" />',
  'an image above a block element': '![Boats](a.png)\n<div>\n\nText\n\n</div>',
  'an image with only a title': '![](a.png "Boats")'
}
for (const [name, source] of Object.entries(lone)) {
  everywhere(`${name} is a figure`, async (render) => {
    const page = await render(source)
    expect(page.texts('figure > figcaption')).toEqual(['Figure 1: Boats'])
    expect(page.attributes('figure img', 'src')).toEqual(['a.png'])
    expect(page.count('p figure, p:empty')).toBe(0)
  })
}

const leftAlone = {
  'in a sentence': 'Press ![Save](a.png) now.',
  'on the line under prose': 'Press\n![Save](a.png)',
  'side by side': '![A](a.png) ![B](b.png)',
  'side by side as tags': '<img src="a.png" alt="A" /> <img src="b.png" alt="B" />',
  'in a link': '[![A](a.png)](https://example.com)',
  'in a table': '| A |\n| - |\n| ![A](a.png) |',
  'as a tag that touches prose': '<img src="a.png" alt="A" />\nText',
  'above a line break tag': '![A](a.png)\n<br />',
  'in an element, with no blank line': '<div>\n<img src="a.png" alt="A" />\n</div>',
  'as Markdown in an element, with no blank line': '<div>\n![A](a.png)\n</div>',
  'in a link element': '<a href="/x">\n\n![A](a.png)\n\n</a>',
  'in a cell element': '<table><tbody><tr><td>\n\n![A](a.png)\n\n</td></tr></tbody></table>'.replaceAll('><', '>\n<'),
  'with no caption': '![](a.png)'
}
for (const [name, source] of Object.entries(leftAlone)) {
  everywhere(`an image ${name} uses no number`, async (render) => {
    const page = await render(`${source}\n\n![Next](n.png)`)
    expect(page.texts('figcaption')).toEqual(['Figure 1: Next'])
  })
}

everywhere('images on consecutive lines are each a figure', async (render) => {
  const page = await render('![A](a.png)\\\n![B](b.png)\n<img src="c.png" alt="C" />')
  expect(page.texts('figcaption')).toEqual(['Figure 1: A', 'Figure 2: B', 'Figure 3: C'])
  expect(page.count('br, p')).toBe(0)
})

everywhere('a tag lifts an image from its sentence, its line and its link', async (render) => {
  const page = await render(
    'Before ![A #a](a.png) after.\n\n![B #b](b.png) ![C](c.png)\n\n[![D #d](d.png)](big.png)\n\n<a href="/e">\n<img src="e.png" alt="E #e" />\n</a>'
  )
  expect(page.attributes('figure', 'id')).toEqual(['fig-a', 'fig-b', 'fig-d', 'fig-e'])
  expect(page.texts('p')).toEqual(['Before', 'after.'])
  expect([page.count('figure > a > img'), page.count('a figcaption'), page.count('img')]).toEqual([2, 0, 5])
})

everywhere('a light and dark pair is one figure', async (render) => {
  for (const between of ['', '\n', '\n\n']) {
    const page = await render(`![Logo #l](l.png#gh-light-mode-only)${between}![Logo #l](d.png#gh-dark-mode-only)`)
    expect(page.texts('figcaption')).toEqual(['Figure 1: Logo'])
    expect(page.attributes('figure img', 'alt')).toEqual(['Logo', 'Logo'])
    expect(page.rules).toEqual([])
  }
})

everywhere('a caption keeps the markup of its alt, and the alt is plain', async (render) => {
  const page = await render('![*Gain* `g` $x$ in [the survey][s], 3:a, like fig:g #g](g.png)\n\n[s]: /survey')
  expect(page.texts('figcaption')).toEqual(['Figure 1: Gain g $x$ in the survey, 3:a, like Figure 1'])
  expect(page.attributes('figcaption a', 'href')).toEqual(['/survey', '#fig-g'])
  expect(page.attributes('img', 'alt')).toEqual(['Gain g x in the survey, 3:a, like Figure 1'])
})

everywhere('HTML and expressions in an alt stay text', async (render) => {
  const page = await render('![The <b>tag</b> and {1 + 1}](a.png)')
  expect(page.texts('figcaption')).toEqual(['Figure 1: The <b>tag</b> and {1 + 1}'])
})

everywhere('a hand-written figure is numbered only by a tag or an id', async (render, bare) => {
  const plain = '<figure>\n  <img src="a.png" alt="A" />\n  <figcaption>Mine</figcaption>\n</figure>'
  expect((await render(plain)).html).toBe((await bare(plain)).html)
  const tagged = plain.replace('Mine', 'Mine, *too* #m').replace('<figure>', '<figure title="Kept">')
  const page = await render(`${tagged}\n\n${plain.replace('<figure>', '<figure id="fig-x">')}\n\nfig:m, fig:x`)
  expect(page.texts('figcaption')).toEqual(['Figure 1: Mine, too', 'Figure 2: Mine'])
  expect(page.attributes('figure', 'id')).toEqual(['fig-m', 'fig-x'])
  expect(page.count('figure[title=Kept]')).toBe(1)
  expect(page.texts('a.figure-ref')).toEqual(['Figure 1', 'Figure 2'])
})

everywhere('a lone element loses its paragraph even if it is no figure', async (render) => {
  const page = await render('![](a.png)\n\n<video src="a.mp4"></video>\n\n![](b.mp3)')
  expect([page.count('p'), page.count('img, video, audio')]).toEqual([0, 3])
})

everywhere('video and audio files get a player', async (render) => {
  const page = await render('![The demo #demo](demo.mp4?v=2){width=320}\n\nHear ![a chord](c.mp3).')
  expect(page.attributes('#fig-demo > video[controls][width=320]', 'src')).toEqual(['demo.mp4?v=2'])
  expect(page.attributes('p > audio[controls]', 'aria-label')).toEqual(['a chord'])
})

test('a childless component with alt and a source is an image', async () => {
  const components = {Themed: ({alt}) => alt, Chart: () => 'chart'}
  const source = '<Themed alt="Logo #l" sources={{light: "l.png"}} />\n\n<Chart alt="No source" />'
  const page = await mdx(source, {}, {components})
  expect(page.texts('figure')).toEqual(['Logo Figure 1: Logo'])
})

test("an image that another plugin rebuilt keeps its alt's markup, and one that it reworded its new words", async () => {
  const rebuild = () => (tree) => structuredClone(tree)
  const reword = () => (tree) => {
    tree.children[0].children[0].alt = 'Reworded'
  }
  expect((await viaMarkdown('![*Old* \\#a](a.png)', [rebuild, figura])).texts('figcaption em')).toEqual(['Old'])
  expect((await viaMdx('![*Old*](a.png)', [reword, figura])).texts('figcaption')).toEqual(['Figure 1: Reworded'])
})

test('raw HTML that holds nothing of ours is written as it was', async () => {
  const source =
    '<div  a=b>\n <img src=x alt="A"> <!-- c -->\n\n*x*\n\n</div><p>open\n\n<script>"<img alt=\'#a\'> fig:a"</script>'
  expect(squeeze((await markdown(source)).html)).toBe(squeeze((await viaMarkdown(source, [])).html))
})
