import Link from '@docusaurus/Link'
import type {Props} from '@theme/Figura/Reference'
import type {ReactNode} from 'react'

export default function Reference({href, listed, children}: Props): ReactNode {
  return (
    <Link className={listed ? undefined : 'figure-ref'} href={href} autoAddBaseUrl={false}>
      {children}
    </Link>
  )
}
