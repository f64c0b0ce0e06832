// How long `solvapay dev` takes to be ready, and how large a server for a fetch runtime is.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { inDigits, median, millisecondsOf } from './support/measure.js'
import { withScope } from './support/scope.js'

const fromRoot = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url))

await withScope(async (scope) => {
  const times = []
  for (let start = 0; start < 7; start++) {
    const args = [
      fromRoot('packages/cli/bin.js'),
      'dev',
      '--json',
      '--port',
      '0',
      '--db',
      await scope.database(),
    ]
    let child
    const ready = () => {
      child = spawn(process.execPath, args, {
        cwd: scope.folder,
        stdio: ['ignore', 'pipe', 'ignore'],
      })
      return once(child.stdout, 'data', { signal: AbortSignal.timeout(30_000) })
    }
    times.push(await millisecondsOf(ready).finally(() => child.kill()))
    await once(child, 'exit')
  }
  console.log(`solvapay dev is ready, on a new database, after ${inDigits(median(times))} ms`)
})

const { outputFiles } = await build({
  stdin: {
    contents: `export { createSolvaPayMcpFetch } from '@solvapay/mcp/fetch'
      export { createSolvaPay } from '@solvapay/server'`,
    resolveDir: fromRoot('bench'),
  },
  bundle: true,
  minify: true,
  format: 'esm',
  conditions: ['workerd', 'worker'],
  write: false,
})
const [{ contents }] = outputFiles
const [plain, zipped] = [contents, gzipSync(contents)].map(({ length }) => inDigits(length / 1000))
console.log(
  `The fetch bundle, with the MCP SDK, zod and the widget: ${plain} kB minified, ${zipped} kB gzipped`,
)
