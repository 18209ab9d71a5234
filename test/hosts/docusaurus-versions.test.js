// The site of courses under webpack: in the newest Docusaurus, and in the oldest that is supported.
import path from 'node:path'
import {beforeAll, describe} from 'vitest'
import {installSite, root} from '../../scripts/install.mjs'
import {testCourses} from './docusaurus-courses.js'
import {hosts} from './docusaurus-site.js'

describe.each(['webpack', 'oldest'])('%s', (name) => {
  beforeAll(() => installSite(path.join(root, hosts[name].host)))
  testCourses(name)
})
