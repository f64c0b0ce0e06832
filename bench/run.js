// Runs every benchmark in turn, or those that are named: node bench/run.js [name…]
import { cpus } from 'node:os'

const ALL = [
  'mcp',
  'functions',
  'contention',
  'postgres',
  'latency',
  'overlap',
  'size',
  'renewals',
  'footprint',
]
const names = process.argv.length > 2 ? process.argv.slice(2) : ALL
const unknown = names.find((name) => !ALL.includes(name))
if (unknown) throw new Error(`There is no benchmark "${unknown}". They are: ${ALL.join(', ')}.`)

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`)
for (const name of names) {
  console.log(`\n== ${name}`)
  await import(`./${name}.js`)
}
