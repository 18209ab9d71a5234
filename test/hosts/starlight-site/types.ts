import type {StarlightPlugin} from '@astrojs/starlight/types'
import figura from 'remark-figura/starlight'

export const plugin: StarlightPlugin = figura({numbering: 'per-chapter', client: {lightbox: false}})

// @ts-expect-error The plugin makes the index.
figura({site: undefined})
