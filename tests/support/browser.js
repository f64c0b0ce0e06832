import { chromium } from 'playwright-core'
import { onTestFinished } from 'vitest'
import { pathOf } from '../../scripts/programs.mjs'

/** A page in real Chromium. */
export async function openPage(options) {
  const browser = await chromium.launch({
    executablePath: pathOf('chromium'),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost'],
  })
  onTestFinished(() => browser.close())
  return browser.newPage(options)
}
