import type {Item} from '../model.js'
import {isElement, type Rich} from './rich.js'

/** With no punctuation at its end, and only brackets that pair. */
const address = /\bhttps?:\/\/(?:[^\s()<>“”"]|\([^\s()]*\))*(?:[^\s()<>“”".,;:!?\]’]|\([^\s()]*\))/i

/** The strings of a work that are links wherever a style shows them, the longer first. */
function addressesOf({DOI, URL}: Item): [shown: string, href: string][] {
  const found: [string, string][] = []
  if (typeof URL === 'string' && /^https?:\/\/\S/i.test(URL)) found.push([URL, URL])
  if (typeof DOI === 'string' && DOI.startsWith('10.')) {
    const href = `https://doi.org/${DOI.replace(/[#?<>"]|%(?![\da-f]{2})/gi, encodeURIComponent)}`
    for (const start of ['https://doi.org/', 'http://doi.org/', 'https://dx.doi.org/', 'http://dx.doi.org/', ''])
      found.push([start + DOI, href])
  }
  return found.sort(([first], [second]) => second.length - first.length)
}

function linkText(text: string, known: [string, string][]): Rich[] {
  const general = address.exec(text)?.[0]
  const [shown, href] = known.find(([each]) => text.includes(each)) ?? [general, general]
  if (!shown) return text ? [text] : []
  const start = text.indexOf(shown)
  return [
    ...linkText(text.slice(0, start), known),
    {name: 'link', target: href, children: [shown]},
    ...linkText(text.slice(start + shown.length), known)
  ]
}

/** Makes links of DOIs and addresses, over http and https only. */
export function withLinks(nodes: Rich[], items: Item[]): Rich[] {
  const known = items.flatMap(addressesOf)
  const walk = (inner: Rich[]): Rich[] =>
    inner.flatMap((node) => {
      if (typeof node === 'string') return linkText(node, known)
      return isElement(node) ? {...node, children: walk(node.children)} : node
    })
  return walk(nodes)
}
