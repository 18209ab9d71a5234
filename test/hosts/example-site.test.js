// The example site, built once from the packed package and read in Chromium. The suites are in example-site/.
import {afterAll, afterEach, beforeAll} from 'vitest'
import './example-site/build.js'
import './example-site/book.js'
import './example-site/pages.js'
import './example-site/reader.js'
import './example-site/playground.js'
import './example-site/playground-links.js'
import './example-site/playground-settings.js'
import {closePages, start, stop} from './example-site/site.js'

beforeAll(start)
afterEach(closePages)
afterAll(stop)
