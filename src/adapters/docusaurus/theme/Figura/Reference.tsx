import Link from '@docusaurus/Link'
import type {Props} from '@theme/Figura/Reference'
import type {ReactNode} from 'react'

export default function Reference({href, listed, wraps, children}: Props): ReactNode {
  return (
    <Link
      className={listed ? undefined : 'figure-ref'}
      href={href}
      data-wraps={wraps ? '' : undefined}
      autoAddBaseUrl={false}
    >
      {children}
    </Link>
  )
}
