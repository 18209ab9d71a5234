import {memo, type ReactNode} from 'react'
import styles from '../styles.module.css'
import {withCode} from '../with-code'
import {type Choices, chosen, controls} from './controls'
import {languages} from './languages'

interface Props {
  choices: Choices
  onChange: (choices: Choices) => void
}

function OptionControl({name, choices, onChange}: Props & {name: string}): ReactNode {
  const {values, help} = controls[name]
  const value = chosen(name, choices)
  const id = `option-${name}`
  const shared = {id, 'aria-describedby': `${id}-help`}
  const choose = (picked: string | boolean): void => onChange({...choices, [name]: String(picked)})
  return (
    <div className={styles.option}>
      <label htmlFor={id}>{name}</label>
      {typeof values[0] === 'boolean' ? (
        <input {...shared} type="checkbox" checked={value === true} onChange={({target}) => choose(target.checked)} />
      ) : (
        <select {...shared} value={String(value)} onChange={({target}) => choose(target.value)}>
          {values.map(String).map((each) => (
            <option key={each} value={each} lang={name === 'locale' ? each : undefined}>
              {name === 'locale' ? languages[each] : each}
            </option>
          ))}
        </select>
      )}
      <small id={`${id}-help`}>{withCode(help)}</small>
    </div>
  )
}

export const OptionControls = memo(function OptionControls(props: Props): ReactNode {
  return (
    <section className={styles.options} aria-label="Options">
      {Object.keys(controls).map((name) => (
        <OptionControl key={name} name={name} {...props} />
      ))}
    </section>
  )
})
