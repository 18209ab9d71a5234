// Drafts are kept in the browser, each under its own key. One is replaced only by an edit of itself.
import type {State} from './link'

export interface Draft {
  id: string
  state: State
  savedAt: number
}

const prefix = 'remark-figura-draft:'
/** In the tab's own storage, so that each tab comes back to its own draft. */
const currentKey = 'remark-figura-current-draft'

/** What this tab last read or wrote of the draft that it has open. */
let known: {id: string; json: string | null} | undefined
/** Drafts that the browser refused to store. They last until the tab is closed or reloaded. */
const unstored = new Map<string, Draft>()

/** A browser may block its storage, or have filled it. */
function attempt<Value>(use: () => Value): Value | undefined {
  try {
    return use()
  } catch {
    return undefined
  }
}

const storedJson = (id: string): string | null => attempt(() => localStorage.getItem(prefix + id)) ?? null

function storedDraft(id: string): Draft[] {
  const {markdown, choices, savedAt} = attempt(() => JSON.parse(storedJson(id) ?? '')) ?? {}
  return typeof markdown === 'string' ? [{id, state: {markdown, choices: {...choices}}, savedAt: Number(savedAt)}] : []
}

export const newDraftId = (): string => `${Date.now().toString(36)}-${Math.random().toString(36).slice(2)}`

export const hasUnstoredDrafts = (): boolean => unstored.size > 0

/** The latest first. */
export function listDrafts(): Draft[] {
  const keys = attempt(() => Object.keys(localStorage)) ?? []
  const ids = keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length))
  const stored = ids.filter((id) => !unstored.has(id)).flatMap(storedDraft)
  return [...unstored.values(), ...stored].sort((a, b) => b.savedAt - a.savedAt)
}

/** The draft with this id, or else the one that this tab last had open, or else the latest. */
export function openDraft(id = attempt(() => sessionStorage.getItem(currentKey))): Draft | undefined {
  const drafts = listDrafts()
  const draft = drafts.find((each) => each.id === id) ?? drafts[0]
  if (!draft) return undefined
  known = {id: draft.id, json: storedJson(draft.id)}
  attempt(() => sessionStorage.setItem(currentKey, draft.id))
  return draft
}

/** Returns the id that it was saved under. That is a new one if another tab has changed the draft meanwhile. */
export function saveDraft(wanted: string, state: State): string {
  const id = known?.id === wanted && known.json !== storedJson(wanted) ? newDraftId() : wanted
  const savedAt = Date.now()
  unstored.delete(wanted)
  unstored.set(id, {id, state, savedAt})
  attempt(() => sessionStorage.setItem(currentKey, id))
  attempt(() => {
    const json = JSON.stringify({...state, savedAt})
    localStorage.setItem(prefix + id, json)
    known = {id, json}
    unstored.delete(id)
  })
  return id
}

export function deleteDraft(id: string): void {
  unstored.delete(id)
  attempt(() => localStorage.removeItem(prefix + id))
}
