import {failed, type Rendered, type Reply, type Request} from './messages'
import {render} from './render'

let previous = new Map<string, number>()

function attempt(request: Request): Rendered {
  try {
    return render(request)
  } catch (error) {
    return failed(`This text could not be rendered. ${error}`)
  }
}

// The HTML of a long text has many megabytes, so only what has changed is sent.
addEventListener('message', ({data}: MessageEvent<Request>) => {
  const rendered = attempt(data)
  const blocks = rendered.blocks.map((block) => ({...block, html: previous.get(block.html) ?? block.html}))
  previous = new Map(rendered.blocks.map(({html}, index) => [html, index]))
  postMessage({...rendered, blocks} satisfies Reply)
})
