import {defineConfig} from 'astro/config'
import figura from 'remark-figura/astro'
import {indexFolder} from 'remark-figura/site'

const options = {numbering: 'continuous', onProblem: 'throw'}
const site = await indexFolder('src/content/book', options, {base: '/book'})

export default defineConfig({
  integrations: [figura({...options, site})]
})
