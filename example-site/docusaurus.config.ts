import type {Options as DocsOptions} from '@docusaurus/plugin-content-docs'
import type * as Preset from '@docusaurus/preset-classic'
import type {Config} from '@docusaurus/types'
import type {ThemeOptions} from 'remark-figura/docusaurus'
import {playground} from './plugins/playground'
import {remarkSource} from './plugins/remark-source'
import {codeTheme} from './src/code-theme'

const figura: ThemeOptions = {
  numbering: 'per-chapter',
  citations: {bibliography: 'references.bib'},
  embeds: {consent: true},
  captions: {emphasis: true},
  dividers: true,
  onProblem: 'throw'
}

const showSource = {beforeDefaultRemarkPlugins: [remarkSource]}

const config: Config = {
  title: 'remark-figura',
  url: 'http://localhost:3000',
  baseUrl: '/',
  favicon: 'img/logo.svg',
  onBrokenLinks: 'throw',
  onBrokenAnchors: 'throw',
  future: {v4: true, faster: true},

  // This line is all that a site needs. Without options it is `themes: ['remark-figura/docusaurus']`.
  themes: [['remark-figura/docusaurus', figura]],

  presets: [
    [
      'classic',
      {
        docs: {path: 'features', routeBasePath: 'features', breadcrumbs: false, ...showSource},
        pages: showSource,
        blog: false,
        theme: {customCss: './src/css/custom.css'}
      } satisfies Preset.Options
    ]
  ],

  plugins: [
    playground,
    // Each docs instance counts on its own, so the book starts at chapter 1.
    [
      'content-docs',
      {id: 'book', path: 'book', routeBasePath: 'book', breadcrumbs: false, ...showSource} satisfies DocsOptions
    ]
  ],

  themeConfig: {
    colorMode: {respectPrefersColorScheme: true},
    navbar: {
      title: 'remark-figura',
      logo: {alt: '', src: 'img/logo.svg'},
      items: [
        {type: 'doc', docId: 'figures', label: 'Features'},
        {type: 'doc', docsPluginId: 'book', docId: 'waves', label: 'Book'},
        {to: '/playground', label: 'Playground'}
      ]
    },
    prism: {theme: codeTheme}
  } satisfies Preset.ThemeConfig
}

export default config
