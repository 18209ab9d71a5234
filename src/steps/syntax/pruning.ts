// A construct costs time wherever it is tried, so a page is parsed without those that cannot match in it.
import type {Construct, Extension} from 'micromark-util-types'

const triggers = new WeakMap<Extension, {trigger: RegExp; otherwise?: Extension}>()

/** Marks an extension that matters only in a page that `trigger` matches. Any other gets `otherwise`, or nothing. */
export function onlyFor(trigger: RegExp, extension: Extension, otherwise?: Extension): Extension {
  triggers.set(extension, {trigger, otherwise})
  return extension
}

/** GFM tries this at the start of every word. */
const isMailAutolink = ({name}: Construct): boolean => name === 'emailAutolink'
/** A part of every address that it accepts. */
const mailAddress = /[\w+.-]@[\w.-]/

const withoutMail = new WeakMap<Extension, Extension>()

function withoutMailAutolinks(extension: Extension): Extension {
  let pruned = withoutMail.get(extension)
  if (!pruned) {
    const lists = Object.entries(extension.text ?? {}).map(([code, constructs = []]) => [
      code,
      [constructs].flat().filter((construct) => !isMailAutolink(construct))
    ])
    pruned = {...extension, text: Object.fromEntries(lists.filter(([, constructs]) => constructs?.length))}
    withoutMail.set(extension, pruned)
  }
  return pruned
}

export function neededFor(text: string, extensions: Extension[]): Extension[] {
  const needed = extensions.flatMap((extension) => {
    const {trigger, otherwise = []} = triggers.get(extension) ?? {}
    return !trigger || trigger.test(text) ? extension : otherwise
  })
  return mailAddress.test(text) ? needed : needed.map(withoutMailAutolinks)
}
