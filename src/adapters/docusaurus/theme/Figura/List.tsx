import type {Props} from '@theme/Figura/List'
import type {ReactNode} from 'react'

export default function List({children}: Props): ReactNode {
  return <ul className="figure-list">{children}</ul>
}
