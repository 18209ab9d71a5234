// The theme's components, for a site that swizzles them in TypeScript.

declare module '@theme/Figura/Figure' {
  export type Props = import('remark-figura/components').FigureProps
  export default function Figure(props: Props): import('react').ReactNode
}

declare module '@theme/Figura/Caption' {
  export type Props = import('remark-figura/components').CaptionProps
  export default function Caption(props: Props): import('react').ReactNode
}

declare module '@theme/Figura/Reference' {
  export type Props = import('remark-figura/components').ReferenceProps
  export default function Reference(props: Props): import('react').ReactNode
}

declare module '@theme/Figura/Aside' {
  export type Props = import('remark-figura/components').AsideProps
  export default function Aside(props: Props): import('react').ReactNode
}

declare module '@theme/Figura/Embed' {
  export type Props = import('remark-figura/components').EmbedProps
  export default function Embed(props: Props): import('react').ReactNode
}

declare module '@theme/Figura/List' {
  export type Props = import('remark-figura/components').ListProps
  export default function List(props: Props): import('react').ReactNode
}

declare module '@theme/Figura/Citation' {
  export type Props = import('remark-figura/components').CitationProps
  export default function Citation(props: Props): import('react').ReactNode
}

declare module '@theme/Figura/Bibliography' {
  export type Props = import('remark-figura/components').BibliographyProps
  export default function Bibliography(props: Props): import('react').ReactNode
}
