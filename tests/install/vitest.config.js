import { defineConfig } from 'vitest/config'

// `npm run test:install`. These download libraries and compile SQLite, so `npm test` leaves them out.
export default defineConfig({
  test: {
    include: ['tests/install/*.test.js'],
    maxWorkers: 2,
    testTimeout: 1_200_000,
    hookTimeout: 600_000,
    server: { deps: { external: [/\/packages\/[^/]+\/dist\//] } },
  },
})
