import type {Element, Root, RootContent} from 'hast'

const isRemote = (url: string): boolean =>
  !URL.canParse(url, location.href) || new URL(url, location.href).origin !== location.origin

/** An address on another site that the element would fetch without a click. */
function remoteAddress({properties: {src, poster, srcSet}}: Element): string | undefined {
  const candidates = String(srcSet ?? '').split(/[\s,]+/)
  return [src, poster, ...candidates].filter(Boolean).map(String).find(isRemote)
}

/** Replaces what would be fetched from other sites with its address, and returns how many there were. */
export function holdBack(parent: Root | Element): number {
  let count = 0
  parent.children.forEach((child: RootContent, index) => {
    if (child.type !== 'element') return
    const value = remoteAddress(child)
    count += value ? 1 : holdBack(child)
    if (!value) return
    const properties = {className: ['held-back']}
    parent.children[index] = {type: 'element', tagName: 'span', properties, children: [{type: 'text', value}]}
  })
  return count
}
