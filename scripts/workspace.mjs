// What the scripts share: where the workspace is, and how to run a command in it.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

export const root = fileURLToPath(new URL('..', import.meta.url))

const { packageManager } = JSON.parse(readFileSync(`${root}/package.json`, 'utf8'))
/** npx takes the workspace's own pnpm once it is installed, so later runs work offline. */
export const pnpm = `npx --yes ${packageManager}`

/** Ends this process if the command fails. A `quiet` command's output is shown only then. */
export function run(command, { quiet = false, env } = {}) {
  const { status, stdout, stderr } = spawnSync(command, {
    cwd: root,
    shell: true,
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
    stdio: quiet ? ['ignore', 'pipe', 'pipe'] : ['ignore', 'inherit', 'inherit'],
    env: { ...process.env, TURBO_TELEMETRY_DISABLED: '1', ...env },
  })
  if (status === 0) return
  console.error(`${stdout ?? ''}${stderr ?? ''}\nSet-up failed at: ${command}`)
  process.exit(status ?? 1)
}
