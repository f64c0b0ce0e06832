import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { constants } from 'node:os'
import { SolvaPayError } from '@solvapay/core'

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const

/** Resolves on the first stop signal. A second one ends the process at once. */
export function stopRequested(): Promise<void> {
  return new Promise((resolve) => {
    let requested = false
    const stop = (signal: NodeJS.Signals) => {
      // Not left to the default action, which a container's first process does not have.
      if (requested) process.exit(exitCodeFor(signal))
      requested = true
      resolve()
    }
    for (const signal of STOP_SIGNALS) process.on(signal, stop)
  })
}

/** Runs a command on our own streams, passes stop signals on to it, and gives its exit code. */
export async function runCommand(
  [program = '', ...args]: string[],
  variables: Record<string, string>,
): Promise<number> {
  const child = spawn(program, args, { stdio: 'inherit', env: { ...process.env, ...variables } })
  for (const signal of STOP_SIGNALS) process.on(signal, () => child.kill(signal))
  try {
    const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals]
    return code ?? exitCodeFor(signal)
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException
    const reason = code === 'ENOENT' ? 'there is no such command' : message
    throw new SolvaPayError(`Cannot run ${program}: ${reason}.`, { cause })
  }
}

/** As a shell reports a process that a signal ended. */
function exitCodeFor(signal: NodeJS.Signals): number {
  return 128 + constants.signals[signal]
}
