import {createMDX} from 'fumadocs-mdx/next'

export default createMDX()({typescript: {ignoreBuildErrors: true}})
