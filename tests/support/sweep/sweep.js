import { join } from 'node:path'
import { pino } from 'pino'
import { expect } from 'vitest'
import { newDatabase, onPostgres, tempFolder } from '../database.js'
import { asTemplate } from '../route-walk.js'
import { openBooks } from './books.js'

/** Only a guard against a hang, so it leaves room for a busy machine. */
export const PATIENCE_MS = 30_000
/** The same for a test that sweeps many routes. */
export const AT_LENGTH = { timeout: 600_000 }

/**
 * Runs `sweepWith(sweep)` on PostgreSQL and on SQLite, and fails on any fault that it noted. The two
 * must give the same status to every input.
 */
export async function sweepDatabases(sweepWith) {
  expect(onPostgres).toBe(true)
  const databases = [await newDatabase(), join(tempFolder(), 'twin.db')]
  const statuses = []
  for (const database of databases) {
    const sweep = new Sweep(database)
    await sweepWith(sweep)
    expect(sweep.faults.join('\n')).toBe('')
    expect(sweep.statuses.length).toBeGreaterThan(0)
    statuses.push(sweep.statuses)
  }
  expect(statuses[0]).toEqual(statuses[1])
}

/** Sends bad input to one platform, and notes what is wrong with the answers. */
class Sweep {
  faults = []
  statuses = []
  /** Every route that the platform serves, as `METHOD /path/{parameter}`. */
  routes = []
  #database
  #books
  #loggedErrors = []

  constructor(database) {
    this.#database = database
  }

  /** Starts the platform with one of the suite's `start…` functions. */
  async start(startWith, options) {
    const log = pino({ level: 'debug' }, { write: (line) => this.#readLog(JSON.parse(line)) })
    const resolveHost = async () => []
    const started = await startWith({ database: this.#database, log, resolveHost, ...options })
    this.#books = await openBooks(this.#database)
    return started
  }

  #readLog({ msg, routes, err }) {
    if (msg === 'routes') this.routes = routes.map(asTemplate)
    if (msg === 'request failed') this.#loggedErrors.push(err.stack.slice(0, 400))
  }

  /** So that wrong guesses do not turn the answers that follow into 429s. */
  forgetRateLimits() {
    return this.#books.forgetRateLimits()
  }

  /** `send` gives `{ status, text }`. With a `cause`, it must be a refusal that names it. */
  async check(label, send, cause) {
    const before = await this.#books.read()
    const { status, text } = await send().catch((error) => ({ status: 599, text: String(error) }))
    const note = (fault) => this.faults.push(`${label}: ${fault}: ${status} ${text.slice(-200)}`)
    const errors = this.#loggedErrors.splice(0)
    this.statuses.push(`${label}: ${status}`)

    if (status >= 500 || errors.length > 0) note(`failed ${errors}`)
    else if (cause && status < 400) note('was accepted')
    else if (cause && !text.match(cause)) note(`does not name ${cause}`)
    // A 402 is good input and a declined card, which the books record.
    if (status < 400 || status === 402) return status
    const after = await this.#books.read()
    const changed = Object.keys(after).filter((table) => after[table] !== before[table])
    if (changed.length > 0) note(`changed ${changed}`)
    return status
  }

  request(label, url, init, cause) {
    return this.check(label, () => answerTo(url, init), cause)
  }
}

export async function answerTo(url, init) {
  const signal = AbortSignal.timeout(PATIENCE_MS)
  try {
    const response = await fetch(url, { redirect: 'manual', signal, ...init })
    return { status: response.status, text: await response.text() }
  } catch (cause) {
    throw new Error(`No answer from ${url}: ${cause.cause ?? cause}`, { cause })
  }
}
