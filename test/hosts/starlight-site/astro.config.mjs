import starlight from '@astrojs/starlight'
import {defineConfig} from 'astro/config'
import figura from 'remark-figura/starlight'

export default defineConfig({
  integrations: [starlight({title: 'Tides', plugins: [figura({numbering: 'continuous'})]})]
})
