import Link from '@docusaurus/Link'
import {toFragment} from '@site/src/playground/state/link'
import CodeBlock from '@theme/CodeBlock'
import type {ReactNode} from 'react'
import styles from './styles.module.css'

/** `source` and `playground` are filled in by plugins/remark-source.ts. */
interface Props {
  source: string
  playground?: string
  lang?: string
  dir?: 'ltr' | 'rtl'
  children?: ReactNode
}

function Source({source, playground, lang: locale = 'en'}: Props): ReactNode {
  const choices = {locale, dividers: 'true', 'captions.emphasis': 'true'}
  return (
    <div className={styles.source} data-example="source">
      <div className={styles.heading}>
        Markdown
        {playground && (
          // The fragment is state, and no anchor.
          <Link to={`/playground${toFragment({markdown: playground, choices})}`} data-noBrokenLinkCheck>
            Edit in the playground
          </Link>
        )}
      </div>
      <CodeBlock language="text">{source}</CodeBlock>
    </div>
  )
}

/** Some Markdown beside its result. */
export function Example({source, playground, lang, dir, children}: Props): ReactNode {
  return (
    <div className={styles.example}>
      <Source source={source} playground={playground} lang={lang} />
      <div>
        <div className={styles.heading}>Result</div>
        <div className={styles.result} data-example="result" lang={lang} dir={dir}>
          {children}
        </div>
      </div>
    </div>
  )
}

export function PageSource({source}: Props): ReactNode {
  return (
    <details className={styles.page}>
      <summary>The source of this page</summary>
      <Source source={source} />
    </details>
  )
}
