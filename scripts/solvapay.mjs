#!/usr/bin/env node
// The root package's `solvapay` command: the workspace's in a checkout, and otherwise the one that
// prepare.mjs unpacked.
import { existsSync } from 'node:fs'

const command = ['../packages/cli/bin.js', '../dist/node_modules/@solvapay/cli/bin.js']
  .map((path) => new URL(path, import.meta.url))
  .find(existsSync)

if (command) {
  await import(command)
} else {
  console.error('This copy was never built. Install it again from git, with scripts allowed.')
  process.exitCode = 1
}
