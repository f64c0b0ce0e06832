import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { onTestFinished } from 'vitest'

export const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))
export const CLI = fromRoot('packages/cli/bin.js')

export const startNode = (args, options) => startProgram(process.execPath, args, options)

/** Starts a program, which is killed when the test ends. */
export function startProgram(command, args, { env, cwd } = {}) {
  const child = spawn(command, args, { cwd, env: { PATH: process.env.PATH, ...env } })
  const output = { stdout: '', stderr: '' }
  for (const stream of ['stdout', 'stderr']) {
    child[stream].on('data', (chunk) => {
      output[stream] += chunk
    })
  }
  const finished = once(child, 'close').then(([code]) => ({ code, ...output }))
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  const kill = (signal = 'SIGKILL') => {
    child.kill(signal)
    return finished
  }
  onTestFinished(() => kill())

  return {
    output,
    finished,
    kill,
    write: (line) => child.stdin.write(`${line}\n`),
    async nextLine() {
      const { value, done } = await lines.next()
      if (done) throw new Error(`The process ended: ${(await finished).stderr}`)
      return value
    },
  }
}

export const runNode = (args, options) => startNode(args, options).finished

export const variablesFor = ({ url, secretKey }) => ({
  SOLVAPAY_API_BASE_URL: url,
  SOLVAPAY_SECRET_KEY: secretKey,
})

/** `solvapay dev` in a process of its own. */
export async function startDev(args, options) {
  const process = startNode([CLI, 'dev', '--port', '0', '--json', ...args], options)
  return { ...process, ...JSON.parse(await process.nextLine()) }
}
