// Numbers are never converted. They only show where the header is, and which commas part no cells.

export const isNumber = (cell: string): boolean => /^[-+]?\d[\d.,]*(?:e[-+]?\d+)?$/i.test(cell)

const amount = (digits: string): RegExp =>
  new RegExp(String.raw`^[-+−(\p{Sc}\s]*(?:[A-Z]{3} )?(?:${digits})(?:\s?[%)\p{Sc}]|\s\p{L}{1,3})?\s*$`, 'u')

/** `1,234,567.89`, and India's `12,34,567`. */
const grouped = String.raw`[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?|[1-9]\d?(?:,\d\d)+,\d{3}(?:\.\d+)?`

export const groupedNumber: RegExp = amount(grouped)

/** A line that is one number with commas in it, of thousands or before decimals. */
export const numberWithCommas: RegExp = amount(String.raw`${grouped}|\d+(?:[.\s]\d{3})*,\d+`)
