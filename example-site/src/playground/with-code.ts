import {createElement, type ReactNode} from 'react'

/** A sentence with `code` between backticks. */
export const withCode = (sentence: string): ReactNode[] =>
  sentence.split('`').map((part, index) => (index % 2 ? createElement('code', {key: index}, part) : part))
