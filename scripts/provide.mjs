// Usage: node scripts/provide.mjs <program…>
import { provide } from './programs.mjs'

for (const name of process.argv.slice(2)) {
  try {
    provide(name)
  } catch (error) {
    // The rest can still run, so this only warns.
    console.error(`${error.message} What needs it will fail.`)
  }
}
