import type {Schema} from 'hast-util-sanitize'

export type Definition = NonNullable<Schema['attributes']>[string][number]

/** Elements, and the attributes that each may have. */
export type Allowed = Record<string, Definition[]>
