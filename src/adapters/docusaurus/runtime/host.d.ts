// The modules that Docusaurus provides at build time, as far as the theme uses them. This file is not published.
declare module '@generated/globalData' {
  const globalData: Record<string, Record<string, unknown>>
  export default globalData
}

declare module '@docusaurus/useGlobalData' {
  export function usePluginData(name: string): unknown
}

declare module '@docusaurus/useBrokenLinks' {
  export default function useBrokenLinks(): {collectAnchor: (id: string) => void}
}

declare module '@docusaurus/Link' {
  const Link: import('react').ComponentType<import('react').ComponentProps<'a'> & {autoAddBaseUrl?: boolean}>
  export default Link
}

declare module '@mdx-js/react' {
  export function useMDXComponents(): {Figura?: object}
}

declare module '@theme/Admonition' {
  import type {ComponentType, ReactNode} from 'react'

  const Admonition: ComponentType<{
    type: string
    id?: string
    className?: string
    title?: ReactNode
    icon?: ReactNode
    children: ReactNode
  }>
  export default Admonition
}

declare module '@theme/Admonition/Types' {
  const types: Record<string, unknown>
  export default types
}
