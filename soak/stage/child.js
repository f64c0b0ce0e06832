import { fork } from 'node:child_process'
import { once } from 'node:events'
import { closeSync, openSync } from 'node:fs'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import { PATIENCE_MS } from '../patience.js'

const PRELOAD = new URL('die-with-parent.js', import.meta.url).href

/** A Node program that prints a line of JSON once it is ready. If it ends by itself, the run fails. */
export class Child {
  /** Undefined unless it is up. */
  announcement
  process
  /** Resolves once it is up, and is replaced when it is killed. */
  ready
  #program
  #scope
  #closed
  #isStopped = false

  constructor({ name, folder, path, args, onMessage }, scope) {
    this.logFile = join(folder, `${name}.log`)
    this.#program = { name, path, args, onMessage }
    this.#scope = scope
    scope.defer(() => this.stop())
    this.ready = this.#start()
  }

  killAndRestart() {
    this.ready = this.#kill().then(() => this.#start())
    return this.ready
  }

  stop() {
    this.#isStopped = true
    return this.#kill()
  }

  async #kill() {
    this.announcement = undefined
    this.process?.kill('SIGKILL')
    await this.#closed
  }

  async #start() {
    const { name, path, args, onMessage } = this.#program
    if (this.#isStopped || this.#scope.signal.aborted) throw new Error('The run is over.')
    // Writes to a file are synchronous, so a line that was logged survives SIGKILL.
    const log = openSync(this.logFile, 'a')
    const child = fork(path, args, {
      execArgv: ['--import', PRELOAD],
      env: { NODE_OPTIONS: process.env.NODE_OPTIONS },
      stdio: ['ignore', 'pipe', log, 'ipc'],
    })
    closeSync(log)
    this.process = child
    this.#closed = once(child, 'close').then(([code, signal]) => {
      if (!child.killed) this.#scope.fail(new Error(`${name} ended by itself (${signal ?? code}).`))
    })
    if (onMessage) child.on('message', onMessage)

    const signal = AbortSignal.timeout(PATIENCE_MS)
    const [line] = await once(createInterface({ input: child.stdout }), 'line', { signal })
    this.announcement = JSON.parse(line)
  }
}
