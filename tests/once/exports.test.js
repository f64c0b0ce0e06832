import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fromRoot } from '../support/processes.js'

// A name in this list is a promise. Adding one should be a decision, and removing one is a break.
test('the public names are these', async () => {
  const lines = []
  for (const folder of readdirSync(fromRoot('packages')).sort()) {
    const { name, exports = {} } = JSON.parse(
      readFileSync(fromRoot(`packages/${folder}/package.json`)),
    )
    for (const [subpath, target] of Object.entries(exports)) {
      const module = await import(fromRoot(`packages/${folder}/${target.default}`))
      lines.push(
        name + subpath.slice(1),
        ...Object.keys(module)
          .sort()
          .map((key) => `  ${key}`),
      )
    }
  }
  await expect(`${lines.join('\n')}\n`).toMatchFileSnapshot('exports.txt')
})
