import type {Props} from '@theme/Figura/Citation'
import type {ReactNode} from 'react'

export default function Citation(props: Props): ReactNode {
  return <span {...props} />
}
