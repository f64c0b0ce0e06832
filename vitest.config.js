import { availableParallelism } from 'node:os'
import { defineConfig } from 'vitest/config'

// Tests use the built packages through their public names. Node loads those itself, as it would for a user.
const shared = {
  // Only a guard against hangs, so it leaves room for a busy machine.
  testTimeout: 180_000,
  hookTimeout: 60_000,
  // A worker loads and warms the packages once, which they allow by keeping no module-level state.
  isolate: false,
  restoreMocks: true,
  unstubEnvs: true,
  server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
}

/** tests/platform and tests/sdk are one suite, run once on each database. */
const onDatabase = (name, extra) => ({
  test: { ...shared, name, include: ['tests/{platform,sdk}/**/*.test.js'], ...extra },
})

export default defineConfig({
  test: {
    // A worker spends part of its time waiting for a database, a browser or a child process.
    maxWorkers: Math.min(availableParallelism() + 1, 6),
    projects: [
      // The sweeps of bad input compare the databases, so their run for PostgreSQL covers both.
      onDatabase('sqlite', { exclude: ['**/bad-input-*'] }),
      onDatabase('postgres', { globalSetup: 'tests/support/start-postgres.js' }),
      { test: { ...shared, name: 'once', include: ['tests/once/**/*.test.js'] } },
    ],
  },
})
