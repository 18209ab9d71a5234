import type {Host} from '../../core/page/host.js'
import {plainHost} from '../../core/page/host.js'
import {isMarkdownImage} from '../../steps/read/images/shapes.js'

const toCss = (length: string | undefined): string => length?.replace(/\d$/, '$&px') ?? 'auto'

export const astroQuirks: Partial<Host> = {
  dropsMessages: true,
  // Astro takes a Markdown image's `width` and `height` as the pixels to cut its file down to, and fails on a
  // percentage. https://docs.astro.build/en/reference/modules/astro-assets/#image-
  sizeImage: (image, size) =>
    isMarkdownImage(image)
      ? {style: `height:${toCss(size.height)};width:${toCss(size.width)}`}
      : plainHost.sizeImage(image, size),
  formulas: () => ({props: (html) => ({'set:html': html}), definitions: () => []})
}
