// Docusaurus decodes each new fragment, and shows "This page crashed" for one that was cut inside an escape:
// https://github.com/facebook/docusaurus/blob/v3.9.2/packages/docusaurus/src/client/ClientLifecyclesDispatcher.tsx
// As a client module, this listens before its router does.

function isReadable(fragment: string): boolean {
  try {
    decodeURIComponent(fragment)
    return true
  } catch {
    return false
  }
}

function mendAddress(): void {
  if (isReadable(location.hash)) return
  // The last character has at most four escapes, and may have lost some.
  const cuts = Array.from({length: 12}, (_, length) => location.hash.slice(0, -1 - length))
  const isCut = /%[\da-f]{0,2}$/i.test(location.hash)
  const fields = new URLSearchParams(((isCut && cuts.find(isReadable)) || location.hash).slice(1))
  fields.set('damaged', '')
  history.replaceState(history.state, '', `#${fields}`)
}

if (typeof window !== 'undefined') {
  addEventListener('popstate', mendAddress)
  mendAddress()
}

export {}
