// A construct costs time wherever it is tried, so a page is parsed without those that cannot match in it.
import type {Extension} from 'micromark-util-types'
import {withGfmShortcuts} from './gfm-shortcuts.js'

const triggers = new WeakMap<Extension, {trigger: RegExp; otherwise?: Extension}>()

/** Marks an extension that matters only in a page that `trigger` matches. Any other gets `otherwise`, or nothing. */
export function onlyFor(trigger: RegExp, extension: Extension, otherwise?: Extension): Extension {
  triggers.set(extension, {trigger, otherwise})
  return extension
}

export function neededFor(text: string, extensions: Extension[]): Extension[] {
  const needed = extensions.flatMap((extension) => {
    const {trigger, otherwise = []} = triggers.get(extension) ?? {}
    return !trigger || trigger.test(text) ? extension : otherwise
  })
  return withGfmShortcuts(text, needed)
}
