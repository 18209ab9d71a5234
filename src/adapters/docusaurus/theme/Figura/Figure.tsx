import type {Props} from '@theme/Figura/Figure'
import type {ReactNode} from 'react'

export default function Figure({className, id, kind, align, credit, children}: Props): ReactNode {
  return (
    <figure
      className={className}
      id={id}
      data-kind={kind}
      data-align={align}
      data-blockquote-container={credit ? '' : undefined}
    >
      {children}
    </figure>
  )
}
