import type {Props} from '@theme/Figura/Bibliography'
import type {ReactNode} from 'react'

export default function Bibliography(props: Props): ReactNode {
  return <div {...props} />
}
