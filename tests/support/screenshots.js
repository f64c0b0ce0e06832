import { basename, join } from 'node:path'
import { expect } from 'vitest'

/** Leaves a numbered picture at each call, in the folder that SCREENSHOTS names, if it names one. */
export function camera(page, look) {
  const folder = process.env.SCREENSHOTS
  const test = basename(expect.getState().testPath, '.test.js')
  let step = 0
  return async () => {
    if (!folder) return
    const name = `${test}-${look}-${String(step++).padStart(2, '0')}.png`
    await page.screenshot({ path: join(folder, name), fullPage: true })
  }
}
