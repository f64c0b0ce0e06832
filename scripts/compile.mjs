// Compiles the package in the working directory into an empty dist/, so no stale file survives.
import { spawnSync } from 'node:child_process'
import { rmSync } from 'node:fs'
import { createRequire } from 'node:module'

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc')

rmSync('dist', { recursive: true, force: true })
const { status } = spawnSync(process.execPath, [tsc], { stdio: 'inherit' })
process.exit(status ?? 1)
