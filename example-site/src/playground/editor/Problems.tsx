import {memo, type ReactNode} from 'react'
import type {Problem} from '../render/messages'
import styles from '../styles.module.css'
import {withCode} from '../with-code'

interface Props {
  problems: Problem[]
  onGoTo: (problem: Problem) => void
}

const mostListed = 100

export const Problems = memo(function Problems({problems, onGoTo}: Props): ReactNode {
  return (
    <section className={styles.problems} aria-label="Problems">
      <div className={styles.heading} role="status">
        {problems.length || 'No'} {problems.length === 1 ? 'problem' : 'problems'}
        {problems.length > mostListed && `, of which the first ${mostListed} are listed`}
      </div>
      <ul>
        {problems.slice(0, mostListed).map((problem, index) => (
          <li key={index}>
            <button type="button" onClick={() => onGoTo(problem)}>
              <b>Line {problem.start.line}</b> {withCode(problem.reason)} <small>{problem.ruleId}</small>
            </button>
          </li>
        ))}
      </ul>
    </section>
  )
})
