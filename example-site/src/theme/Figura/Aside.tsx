// Swizzled: `npm run swizzle remark-figura Figura/Aside -- --wrap --typescript`
import type {Props} from '@theme/Figura/Aside'
import Aside from '@theme-original/Figura/Aside'
import type {ReactNode} from 'react'

/** Folds every `> [!SOLUTION]`, so that the reader tries the exercise first. */
export default function AsideWrapper(props: Props): ReactNode {
  return <Aside {...props} fold={props.type === 'solution' ? 'closed' : props.fold} />
}
