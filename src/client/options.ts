import type {ViewerWords} from '../core/locales/viewer.js'

export interface ClientOptions {
  /** Show a reference's target when it is hovered over or focused. Default: `true`. */
  previews?: boolean
  /** Open a figure's image at full size when it is clicked. Default: `true`. */
  lightbox?: boolean
  /** Replace labels of the lightbox, which otherwise follow the page's `lang`. */
  words?: Partial<ViewerWords>
}
