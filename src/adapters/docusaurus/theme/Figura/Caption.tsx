import type {Props} from '@theme/Figura/Caption'
import {Children, type ReactNode} from 'react'

export default function Caption({className, label, separator = '', credit, blocks, children}: Props): ReactNode {
  // In a caption of several blocks, the first child is the content of the paragraph that the label opens.
  const [lead, ...rest]: ReactNode[] = blocks && Array.isArray(children) ? children : [children]
  const opening = (
    <>
      {label && <span className="figure-label">{label + separator}</span>}
      {label && lead && ' '}
      {lead}
    </>
  )
  return (
    <figcaption className={className} data-blockquote-credit={credit ? '' : undefined}>
      {blocks ? <p>{opening}</p> : opening}
      {Children.toArray(rest)}
    </figcaption>
  )
}
