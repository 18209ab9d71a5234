import type {Options} from './types.js'

export const features = ['figures', 'asides', 'embeds', 'math', 'headings', 'dividers'] as const

export type Feature = (typeof features)[number]

export const turnedOff = (names: readonly Feature[]): Options => Object.fromEntries(names.map((name) => [name, false]))
