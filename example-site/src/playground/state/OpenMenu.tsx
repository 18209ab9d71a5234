import {type ReactNode, useMemo} from 'react'
import {samples} from '../samples'
import {listDrafts} from './drafts'
import type {Opened, Origin, Session} from './session'

const dates = new Intl.DateTimeFormat(undefined, {dateStyle: 'short', timeStyle: 'short'})

/** Its first line of words. */
const titleOf = (markdown: string): string =>
  /[\p{L}\p{N}].{0,39}/u.exec(markdown.slice(0, 500))?.[0].replace(/^title:\s*/, '') ?? 'Empty'

const keyOf = (origin: Origin): string =>
  origin.kind === 'draft' ? `draft ${origin.id}` : origin.kind === 'sample' ? `sample ${origin.name}` : 'link'

export function OpenMenu({session, opened: {origin, state}}: {session: Session; opened: Opened}): ReactNode {
  const current = keyOf(origin)
  const others = useMemo(() => listDrafts().filter(({id}) => `draft ${id}` !== current), [current])

  function open(key: string): void {
    const rest = key.slice(key.indexOf(' ') + 1)
    if (key.startsWith('draft')) session.openDraft(rest)
    else session.openSample(rest)
  }

  return (
    <>
      <select aria-label="Open a draft or a sample" value={current} onChange={({target}) => open(target.value)}>
        {origin.kind === 'link' && <option value={current}>Shared link</option>}
        {(origin.kind === 'draft' || others.length > 0) && (
          <optgroup label="Your drafts">
            {origin.kind === 'draft' && <option value={current}>Draft: {titleOf(state.markdown)}</option>}
            {others.map((draft) => (
              <option key={draft.id} value={`draft ${draft.id}`}>
                {titleOf(draft.state.markdown)} ({dates.format(draft.savedAt || 0)})
              </option>
            ))}
          </optgroup>
        )}
        <optgroup label="Samples">
          {Object.keys(samples).map((name) => (
            <option key={name} value={`sample ${name}`}>
              {name}
            </option>
          ))}
        </optgroup>
      </select>
      {origin.kind === 'draft' && (
        <button
          type="button"
          className="button button--secondary button--sm"
          onClick={() => confirm('Delete this draft for good?') && session.deleteDraft()}
        >
          Delete draft
        </button>
      )}
      {origin.kind === 'link' && others.length > 0 && (
        <button type="button" className="button button--secondary button--sm" onClick={() => session.openDraft()}>
          Back to your draft
        </button>
      )}
    </>
  )
}
