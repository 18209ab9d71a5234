'use client'
import {useEffect} from 'react'
import {type ClientOptions, enhance} from '../client/index.js'

export type FiguraScriptProps = ClientOptions

/** Adds previews, the lightbox and click-to-load embeds to the page for as long as it is mounted. It renders nothing. */
export function FiguraScript(props: FiguraScriptProps): null {
  // As text, so that a new object with the same words does not start the script again.
  const options = JSON.stringify(props)
  useEffect(() => enhance(JSON.parse(options)), [options])
  return null
}
