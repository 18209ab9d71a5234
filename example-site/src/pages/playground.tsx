import BrowserOnly from '@docusaurus/BrowserOnly'
import Link from '@docusaurus/Link'
import styles from '@site/src/playground/styles.module.css'
import Layout from '@theme/Layout'
import {lazy, type ReactNode, Suspense} from 'react'

// Docusaurus prefetches a page when a link to it is in view. The parser and KaTeX must wait for a visit.
const Playground = lazy(() => import('@site/src/playground/Playground'))

const waiting = (
  <p>
    The editor needs JavaScript, and appears here once that has loaded. The{' '}
    <Link to="/features/figures">feature pages</Link> show Markdown beside its result without it.
  </p>
)

export default function PlaygroundPage(): ReactNode {
  return (
    <Layout title="Playground" description="Try remark-figura in your browser.">
      <main className={styles.page}>
        <h1>Playground</h1>
        <BrowserOnly fallback={waiting}>
          {() => (
            <Suspense fallback={waiting}>
              <Playground />
            </Suspense>
          )}
        </BrowserOnly>
      </main>
    </Layout>
  )
}
