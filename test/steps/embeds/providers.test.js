import {describe, expect, test} from 'vitest'
import {playerAddress} from '../../../src/engines/embeds/providers/index.js'
import {markdown} from '../../support/render.js'

const id = 'dqT-UlYlg1s'
const list = 'PL0123456789abcdef'
const hex = '0123456789abcdef0123456789abcdef'
const track = '0123456789abcdefABCDEF'

/** For each provider: where its players are, and the rest of the address for each link. */
const providers = {
  youtube: [
    'www.youtube-nocookie.com/embed/',
    {
      [`youtu.be/${id}?si=x`]: id,
      [`WWW.YouTube.COM/watch?feature=share&v=${id}`]: id,
      [`music.youtube.com/watch?v=${id}`]: id,
      [`m.youtube.com/live/${id}/`]: id,
      [`youtube.com/shorts/${id}`]: id,
      [`www.youtube-nocookie.com/embed/${id}?start=5&end=9`]: `${id}?start=5&end=9`,
      [`youtu.be/${id}?t=95s`]: `${id}?start=95`,
      [`youtu.be/${id}&t=1:35`]: `${id}?start=95`,
      [`youtube.com/watch?v=${id}#t=1h1m1s`]: `${id}?start=3661`,
      [`youtu.be/${id}?t=soon`]: id,
      [`youtube.com/watch?list=${list}&v=${id}&index=2`]: `${id}?list=${list}&index=2`,
      [`youtube.com/watch?v=${id}&index=2&autoplay=1`]: id,
      [`youtu.be/${id}?si=x?t=5`]: `${id}?start=5`,
      [`youtube.com/embed/${id}?playlist=${id},${id}&loop=1`]: `${id}?playlist=${id}%2C${id}&loop=1`,
      [`youtube.com/embed/${id}?cc_lang_pref=fr&cc_load_policy=1`]: `${id}?cc_load_policy=1&cc_lang_pref=fr`,
      [`youtube.com/embed?listType=playlist&list=${list}`]: `videoseries?list=${list}&listType=playlist`,
      [`youtube.com/watch?v=${id}&list=WL`]: id,
      [`youtube.com/playlist?list=${list}`]: `videoseries?list=${list}`,
      [`youtube.com/PLAYLIST?LIST=${list}`]: `videoseries?list=${list}`,
      [`youtube.com/embed/videoseries?list=${list}`]: `videoseries?list=${list}`
    }
  ],
  codepen: [
    'codepen.io/',
    {
      'codepen.io/ada/pen/abcDEF?editors=1100': 'ada/embed/abcDEF?default-tab=result',
      'codepen.io/TEAM/ada/full/abcDEF/': 'team/ada/embed/abcDEF?default-tab=result',
      [`codepen.io/ada/pen/abcDEF/${hex}`]: `ada/embed/abcDEF/${hex}?default-tab=result`,
      'codepen.io/editor/ada/pen/0199bfac-1c24': 'editor/ada/embed/0199bfac-1c24?default-tab=result',
      'codepen.io/ada/embed/preview/abcDEF?default-tab=css,result': 'ada/embed/preview/abcDEF?default-tab=css%2Cresult'
    }
  ],
  vimeo: [
    'player.vimeo.com/video/',
    {
      'vimeo.com/76979871?share=copy#t=1m2s': '76979871?dnt=1#t=62s',
      'vimeo.com/76979871/8272103f6e': '76979871?h=8272103f6e&dnt=1',
      'player.vimeo.com/video/76979871?h=8272103f6e': '76979871?h=8272103f6e&dnt=1',
      'player.vimeo.com/video/7?texttrack=fr&end_time=9&autoplay=1#t=2': '7?dnt=1&end_time=9&texttrack=fr#t=2s',
      'vimeo.com/channels/staffpicks/76979871': '76979871?dnt=1',
      'vimeo.com/groups/12/videos/76979871': '76979871?dnt=1',
      'vimeo.com/showcase/12/video/76979871': '76979871?dnt=1'
    }
  ],
  codesandbox: [
    'codesandbox.io/',
    {
      'codesandbox.io/s/demo-abc12?view=preview&utm_source=x': 'embed/demo-abc12?view=preview',
      'codesandbox.io/s/demo?codemirror=1&moduleview=1': 'embed/demo?moduleview=1&codemirror=1',
      'codesandbox.io/s/demo?initialpath=/a?q=1#/b': 'embed/demo?initialpath=%2Fa%3Fq%3D1%23%2Fb',
      'codesandbox.io/s/github/ada/demo/tree/main': 'embed/github/ada/demo/tree/main',
      'codesandbox.io/p/sandbox/demo-abc12': 'p/sandbox/demo-abc12?embed=1',
      'codesandbox.io/p/devbox/demo-abc12?file=/a.rs': 'p/devbox/demo-abc12?file=%2Fa.rs&embed=1'
    }
  ],
  stackblitz: [
    'stackblitz.com/',
    {
      'stackblitz.com/edit/demo?hideexplorer=1': 'edit/demo?hideExplorer=1&embed=1',
      'stackblitz.com/edit/demo?file=a.js&file=b.js&clicktoload=1':
        'edit/demo?file=a.js&file=b.js&clicktoload=1&embed=1',
      'stackblitz.com/edit/demo?initialPath=?path=/a&view=preview':
        'edit/demo?view=preview&initialpath=%3Fpath%3D%2Fa&embed=1',
      'stackblitz.com/github/ada/demo.js/tree/main': 'github/ada/demo.js/tree/main?embed=1'
    }
  ],
  loom: [
    'www.loom.com/embed/',
    {[`loom.com/share/${hex}?sid=1&t=20`]: `${hex}?t=20s`, [`www.loom.com/share/My-demo-${hex}`]: hex}
  ],
  spotify: [
    'open.spotify.com/embed/',
    {
      [`open.spotify.com/intl-de/album/${track}?si=x`]: `album/${track}`,
      [`open.spotify.com/user/ada/playlist/${track}`]: `playlist/${track}`,
      [`open.spotify.com/embed/episode/${track}?t=90`]: `episode/${track}?t=90`
    }
  ]
}

describe.each(Object.entries(providers))('%s', (name, [players, links]) => {
  test.each(Object.entries(links))('%s', async (link, rest) => {
    const page = await markdown(`[a](https://${link})\n\nhttp://${link}`)
    const src = `https://${players}${rest}`
    expect(page.attributes(`.embed.embed-${name} > iframe`, 'src')).toEqual([src, src])
    expect(src).toMatch(playerAddress)
  })

  test('only its own host counts', async () => {
    const [host, path] = Object.keys(links)[0].split(/\/(.*)/)
    const others = [`${host}.example.org`, `${host}@example.org`, `a@${host}`, `not${host}`, `${host}:8080`]
    const urls = [...others, `example.org/${host}`, host.replace('.', 'x')].map((each) => `https://${each}/${path}`)
    const page = await markdown(urls.map((url) => `[a](${url})`).join('\n\n'))
    expect(page.attributes('p > a', 'href')).toEqual(urls)
  })
})

test.each([
  'youtube.com/@channel',
  `youtube.com/watch?v=${id}x`,
  `youtube.com/watch?nov=${id}`,
  'youtube.com/playlist?list=WL',
  'youtube.com/embed?listType=search&list=pandas',
  'youtube.com/embed/live_stream?channel=x',
  `youtu.be/${id}?t=5を見て`,
  'codepen.io/ada/pens/public',
  'vimeo.com/showcase/12',
  'vimeo.com/76979871/settings',
  'stackblitz.com/github/ada/../../x',
  'loom.com/share/folder',
  `open.spotify.com/user/${track}`
])('%s stays a link', async (link) => {
  expect((await markdown(`[a](https://${link})`)).texts('p > a')).toEqual(['a'])
})

test.each([
  `http://www.youtube-nocookie.com/embed/${id}`,
  `https://www.youtube-nocookie.com.example.org/embed/${id}`,
  `https://example.org/https://www.youtube-nocookie.com/embed/${id}`,
  `https://www.youtube-nocookie.com/embed/${id}/../../redirect`,
  `https://www.youtube-nocookie.com/embed/${id}?autoplay=1`,
  'https://codepen.io/ada/pen/abcDEF',
  'https://stackblitz.com/github/a/b/../../../sign_in'
])('%s is no player', (address) => {
  expect(address).not.toMatch(playerAddress)
})

test.each([
  ['listType=user_uploads&list=Someone', 'list=Someone&listType=user_uploads'],
  [`playlist=${id},${id}`, `playlist=${id}%2C${id}`]
])("YouTube's embed?%s plays those videos", async (written, kept) => {
  const page = await markdown(`https://www.youtube.com/embed?${written}`)
  expect(page.attributes('iframe', 'src')).toEqual([`https://www.youtube-nocookie.com/embed?${kept}`])
})

test('players that are not landscape say so', async () => {
  const spotify = ['track', 'episode', 'album'].map((type) => `open.spotify.com/${type}/${track}`)
  const links = [`youtube.com/shorts/${id}`, `youtu.be/${id}?from=/shorts/`, ...spotify]
  const page = await markdown(links.map((link) => `https://${link}`).join('\n\n'))
  expect(page.attributes('.embed', 'data-shape')).toEqual(['portrait', undefined, 'compact', 'compact', undefined])
})
