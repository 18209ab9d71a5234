import {figure} from '../find.js'

/** A figure's own images: not one that is a link or a control, an icon in its text, or zoomed by the host. */
export const zoomable = `${figure} img:not(:is(a,button,figcaption,figure :is(td,th,li,blockquote),.figure-preview,[data-rmiz]) *)`
