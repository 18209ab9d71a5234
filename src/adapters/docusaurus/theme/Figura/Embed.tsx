import type {Props} from '@theme/Figura/Embed'
import type {ReactNode} from 'react'
import {Embed as Player} from 'remark-figura/components'

export default function Embed(props: Props): ReactNode {
  return <Player {...props} />
}
