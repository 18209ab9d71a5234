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

function AsAdmonition(props: Props): ReactNode {
  const {type, id, title, fold, children} = props
  // A summary must be inside its details, so it stands in for the admonition's own heading.
  const heading = fold || !title ? {title: null, icon: null} : {title}
  return (
    <Admonition type={admonitionType(type)} id={id} {...heading}>
      {fold ? <Folded {...props} /> : children}
    </Admonition>
  )
}

export default function Aside(props: Props): ReactNode {
  const {admonitions} = usePluginData('remark-figura') as {admonitions: boolean}
  if (admonitions) return <AsAdmonition {...props} />
  const {type, id, kind, title, writtenTitle, fold, children} = props
  return (
    <aside
      className={`aside aside-${type}`}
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
