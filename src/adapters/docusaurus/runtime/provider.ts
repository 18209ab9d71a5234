import useBrokenLinks from '@docusaurus/useBrokenLinks'
import {useMDXComponents as useSiteComponents} from '@mdx-js/react'
import Aside from '@theme/Figura/Aside'
import Bibliography from '@theme/Figura/Bibliography'
import Caption from '@theme/Figura/Caption'
import Citation from '@theme/Figura/Citation'
import Embed from '@theme/Figura/Embed'
import Figure from '@theme/Figura/Figure'
import List from '@theme/Figura/List'
import Reference from '@theme/Figura/Reference'

function Anchors({ids}: {ids: string[]}): null {
  const brokenLinks = useBrokenLinks()
  for (const id of ids) brokenLinks.collectAnchor(id)
  return null
}

/** The site's component map, with the theme's components wherever it has no `Figura` entry of its own. */
export function useMDXComponents(): Record<string, unknown> {
  const components = useSiteComponents()
  return {
    ...components,
    Figura: {Anchors, Aside, Bibliography, Caption, Citation, Embed, Figure, List, Reference, ...components.Figura}
  }
}
