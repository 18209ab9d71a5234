import {usePluginData} from '@docusaurus/useGlobalData'
import Admonition from '@theme/Admonition'
import admonitionTypes from '@theme/Admonition/Types'
import type {Props} from '@theme/Figura/Aside'
import type {ReactNode} from 'react'

function Folded({fold, title, children}: Props): ReactNode {
  return (
    <details open={fold === 'open'}>
      <summary className="aside-title">{title}</summary>
      {children}
    </details>
  )
}

/** Two of GitHub's types go by other names in Docusaurus, and a type that the site has no admonition for is a note. */
function admonitionType(type: string): string {
  if (type === 'important') return 'info'
  if (type === 'caution') return 'danger'
  return Object.keys(admonitionTypes).includes(type) ? type : 'note'
}

function AsAdmonition({takesId, ...props}: Props & {takesId: boolean}): ReactNode {
  const {type, id, className, title, fold, children} = props
  // A summary must be inside its details, so it stands in for the admonition's own heading.
  const heading = fold || !title ? {title: null, icon: null} : {title}
  const admonition = (
    <Admonition type={admonitionType(type)} className={className} {...(takesId && {id})} {...heading}>
      {fold ? <Folded {...props} /> : children}
    </Admonition>
  )
  return id && !takesId ? <div id={id}>{admonition}</div> : admonition
}

/** A theorem is no warning, unless the site has made an admonition for it. An example with no number is a callout. */
function isTheorem({type, kind}: Props, theorems: string[]): boolean {
  return theorems.includes(type) && (type !== 'example' || kind !== undefined) && !(type in admonitionTypes)
}

export default function Aside(props: Props): ReactNode {
  const {admonitions} = usePluginData('remark-figura') as {admonitions: false | {takeIds: boolean; theorems: string[]}}
  if (admonitions && !isTheorem(props, admonitions.theorems))
    return <AsAdmonition {...props} takesId={admonitions.takeIds} />
  const {type, id, className, kind, title, writtenTitle, fold, children} = props
  return (
    <aside
      className={['aside', `aside-${type}`, className].filter(Boolean).join(' ')}
      id={id}
      data-type={type}
      data-kind={kind}
      data-title={writtenTitle}
      role="note"
    >
      {title && !fold && <p className="aside-title">{title}</p>}
      {fold ? <Folded {...props} /> : children}
    </aside>
  )
}
