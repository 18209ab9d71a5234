// The browser script is a chunk of its own, fetched once a page shows something for it to work on.
import globalData from '@generated/globalData'
import {type RuntimeOptions, themeName} from './options.js'

const ours = 'figure,.figure-ref,.figure-list,.citation,.csl-entry,.aside,.embed-consent,.katex,.heading-link'

function loadIfNeeded(observer: MutationObserver): void {
  if (!document.querySelector(ours)) return
  observer.disconnect()
  import('../../../client/index.js')
    .then(({enhance}) => enhance((globalData[themeName]?.default as RuntimeOptions | undefined)?.client))
    // The page works without it.
    .catch(() => {})
}

if (typeof document !== 'undefined') {
  const observer = new MutationObserver(() => loadIfNeeded(observer))
  observer.observe(document.body, {childList: true, subtree: true})
  loadIfNeeded(observer)
}
