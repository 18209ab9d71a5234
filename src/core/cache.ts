/** A copy that shares nothing. In V8, a piece cut from a string keeps all of that string alive. */
export const detached = (text: string): string => ` ${text}`.slice(1)

/** Forgets what was used longest ago once its entries weigh more than its capacity. */
export class Cache<Value> {
  readonly #capacity: number
  // Two generations, because moving an entry to the end of one large Map gets slow.
  #recent = new Map<string, {value: Value; weight: number}>()
  #older = new Map<string, {value: Value; weight: number}>()
  #weight = 0

  constructor(capacity: number) {
    this.#capacity = capacity
  }

  get(key: string): Value | undefined {
    const recent = this.#recent.get(key)
    if (recent) return recent.value
    const older = this.#older.get(key)
    if (older) this.set(key, older.value, older.weight)
    return older?.value
  }

  set(key: string, value: Value, weight: number): void {
    const room = this.#capacity / 2
    if (weight > room) return
    if (this.#weight + weight > room) [this.#older, this.#recent, this.#weight] = [this.#recent, new Map(), 0]
    this.#recent.set(detached(key), {value, weight})
    this.#weight += weight
  }
}
