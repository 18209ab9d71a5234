import CodeBlock from '@theme/CodeBlock'
import {memo, type ReactNode, useState} from 'react'
import styles from '../styles.module.css'
import {withCode} from '../with-code'
import {type Choices, toOptions} from './controls'
import {hosts} from './hosts'

/** The config that gives this result on the user's own site. */
export const Config = memo(function Config({choices}: {choices: Choices}): ReactNode {
  const [name, setName] = useState(Object.keys(hosts)[0])
  const {file, code, note} = hosts[name]
  return (
    <section className={styles.config} aria-label="Config">
      <div className={styles.option}>
        <label htmlFor="host">Config for</label>
        <select id="host" value={name} onChange={({target}) => setName(target.value)}>
          {Object.keys(hosts).map((each) => (
            <option key={each}>{each}</option>
          ))}
        </select>
      </div>
      <CodeBlock language={file.endsWith('.json') ? 'json' : 'js'} title={file}>
        {code(toOptions(choices))}
      </CodeBlock>
      <small>{withCode(note)}</small>
    </section>
  )
})
