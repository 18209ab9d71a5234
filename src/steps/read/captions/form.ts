import type {Page} from '../../../core/page/page.js'
import type {Caption, Content} from '../../../core/tree/nodes.js'
import type {Opening} from '../opening.js'
import type {Subject} from './subject.js'

/** The inline content from an image to the next image that opens a line. */
export interface AfterImages {
  nodes: Content[]
  start: number
  end: number
  /** No prose stands before the images. */
  opens: boolean
}

/** One way of writing a caption. Reading changes nothing, because the caption may still be refused. */
export interface CaptionForm {
  /** How a block in this form opens. `read` is tried on no other. */
  opens?: Opening
  /** Reads a block as the caption of the one before it. */
  read?(block: Content, subject: Subject, page: Page): Caption | undefined
  /** The form may also stand above such a block. */
  above?: Subject['shape']
  /** Reads what follows an image in its own paragraph as its caption. */
  readInline?(after: AfterImages, page: Page): Caption | undefined
}
