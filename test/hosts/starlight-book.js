// A book in English and German, whose sidebar is not in the order of its files.
import {plot, sample} from './sample.js'

export const doc = (name, title, text, matter = '') => ({
  [`src/content/docs/${name}`]: `---\ntitle: ${title}\n${matter}---\n\n${text}\n`
})

export const configWith = (options, starlight = '', astro = '') => `import starlight from '@astrojs/starlight'
import figura from 'remark-figura/starlight'
export default {${astro} integrations: [starlight({title: 'Tides', ${starlight} plugins: [figura(${JSON.stringify(options)})]})]}`

export const locales = "locales: {root: {label: 'English', lang: 'en'}, de: {label: 'Deutsch'}},"

export const first = (extra = '') =>
  doc('waves.md', 'Waves', `${extra}![Swell #swell](/plot.png)\n\n## Wind -- and fetch`, 'sidebar: {order: 1}\n')

export const ports = (rows) => ({'src/content/docs/ports.csv': `Port,Range\n${rows}\n`})

export const works = (year) => ({
  'works.bib': `@book{hale, author = {Hale, Ann}, title = {Tides}, publisher = {Quay}, year = {${year}}}`
})

const second = (caption) => String.raw`![${caption} #moon](/plot.png)

## The pull $F_{g}$ in fig:swell

The quantity $\alpha + \omega$ is small [@hale], unlike $\vec{v}$.

:::note
See fig:swell and sec:wind--and-fetch.
:::`

export const book = {
  'public/plot.png': plot,
  'public/favicon.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
  'src/content/docs/plot.png': plot,
  ...doc('index.mdx', 'Home', '::list-of-figures{scope=site}', 'template: splash\nsidebar: {hidden: true}\n'),
  ...first(),
  ...doc('moon.mdx', 'Moon', second('Perigee'), 'sidebar: {order: 2}\n'),
  ...doc(
    'harbours.md',
    'Harbours',
    '![Quay](/plot.png)\n\nSee fig:moon and fig:nothing.\n\n[Ports](./ports.csv)\n\n: Ports\n\n## Depth $d_{0}$\n\nIt varies [@hale].',
    'sidebar: {order: 3}\n'
  ),
  ...ports('Oban,4'),
  ...works(1998),
  ...doc('sample.md', 'Sample', sample.replaceAll('fig:moon', 'fig:luna'), 'figura: {numbering: per-page}\n'),
  ...doc('de/waves.md', 'Wellen', '![Dünung #swell](/plot.png)\n\n## Wind -- and fetch', 'sidebar: {order: 1}\n'),
  ...doc('de/moon.mdx', 'Mond', second('Erdnähe'), 'sidebar: {order: 2}\n'),
  ...doc('de/harbours.md', 'Häfen', '![Kai](/plot.png)\n\nSiehe fig:moon.', 'sidebar: {order: 3}\n')
}
