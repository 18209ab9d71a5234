import {samples} from '../samples'
import {deleteDraft, hasUnstoredDrafts, newDraftId, openDraft, saveDraft} from './drafts'
import {fromFragment, isLink, type State} from './link'

/** A link or a sample is only looked at. The first edit makes a new draft of it. */
export type Origin =
  {kind: 'draft'; id: string} | {kind: 'sample'; name: string} | {kind: 'link'; fragment: string; isDamaged: boolean}

export interface Opened {
  origin: Origin
  state: State
  /** Counts the texts that were opened. An edit leaves it as it is. */
  serial: number
  /** The browser has refused to store a draft. */
  isUnstored: boolean
}

/** Milliseconds from an edit to saving it. Leaving the page saves at once. */
const saveDelay = 500

/** What the playground has open, as a store for `useSyncExternalStore`. */
export class Session {
  #opened: Opened | undefined
  #listener: (() => void) | undefined
  #saveTimer = 0

  readonly read = (): Opened | undefined => this.#opened

  readonly subscribe = (listener: () => void): (() => void) => {
    const subscribed = new AbortController()
    const {signal} = subscribed
    this.#listener = listener
    addEventListener('pagehide', () => this.#save(), {signal})
    // A phone may end a hidden tab without `pagehide`.
    document.addEventListener('visibilitychange', () => this.#save(), {signal})
    addEventListener('beforeunload', (event) => this.#beforeUnload(event), {signal})
    return () => {
      subscribed.abort()
      this.#save()
    }
  }

  /** Opens the link that is in the address. Without one it opens the draft, unless a text of the user's is open. */
  async followAddress(): Promise<void> {
    const {hash} = location
    const origin = this.#opened?.origin
    if (origin?.kind === 'link' && origin.fragment === hash) return
    if (isLink(hash)) {
      const {state, isDamaged} = await fromFragment(hash)
      if (location.hash === hash) this.#open({kind: 'link', fragment: hash, isDamaged}, state)
    } else if (!origin || origin.kind === 'link') this.openDraft()
  }

  openDraft(id?: string): void {
    this.#save()
    const draft = openDraft(id)
    if (draft) this.#open({kind: 'draft', id: draft.id}, draft.state)
    else this.openSample(Object.keys(samples)[0])
  }

  openSample(name: string): void {
    this.#open({kind: 'sample', name}, samples[name])
  }

  deleteDraft(): void {
    this.#save()
    if (this.#opened?.origin.kind === 'draft') deleteDraft(this.#opened.origin.id)
    this.openDraft()
  }

  edit(change: Partial<State>): void {
    if (!this.#opened) return
    const {origin, state} = this.#opened
    this.#saveTimer ||= window.setTimeout(() => this.#save(), saveDelay)
    this.#set({
      ...this.#opened,
      origin: origin.kind === 'draft' ? origin : {kind: 'draft', id: newDraftId()},
      state: {...state, ...change}
    })
  }

  #open(origin: Origin, state: State): void {
    this.#save()
    this.#set({origin, state, serial: (this.#opened?.serial ?? 0) + 1, isUnstored: hasUnstoredDrafts()})
  }

  #set(opened: Opened): void {
    const leavesLink = this.#opened?.origin.kind === 'link' && opened.origin.kind !== 'link'
    // Otherwise a reload would open the link again.
    if (leavesLink && isLink(location.hash))
      history.replaceState(history.state, '', location.pathname + location.search)
    this.#opened = opened
    this.#listener?.()
  }

  #save(): void {
    if (!this.#saveTimer || this.#opened?.origin.kind !== 'draft') return
    clearTimeout(this.#saveTimer)
    this.#saveTimer = 0
    const id = saveDraft(this.#opened.origin.id, this.#opened.state)
    this.#set({...this.#opened, origin: {kind: 'draft', id}, isUnstored: hasUnstoredDrafts()})
  }

  #beforeUnload(event: Event): void {
    this.#save()
    if (hasUnstoredDrafts()) event.preventDefault()
  }
}
