import {type ReactNode, useState} from 'react'
import styles from '../styles.module.css'
import {Config} from './Config'
import type {Choices} from './controls'
import {OptionControls} from './OptionControls'

const views = ['Options', 'Config'] as const

export function Settings({choices, onChange}: {choices: Choices; onChange: (choices: Choices) => void}): ReactNode {
  const [view, setView] = useState<(typeof views)[number]>('Options')
  return (
    <div className={`${styles.column} ${styles.settings}`}>
      <div className={`${styles.heading} ${styles.views}`}>
        {views.map((name) => (
          <button key={name} type="button" aria-pressed={name === view} onClick={() => setView(name)}>
            {name}
          </button>
        ))}
      </div>
      {view === 'Options' ? <OptionControls choices={choices} onChange={onChange} /> : <Config choices={choices} />}
    </div>
  )
}
