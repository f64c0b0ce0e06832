import chromiumBinary from '@sparticuz/chromium'
import { chromium } from 'playwright-core'
import { onTestFinished } from 'vitest'

/** A page in real Chromium. The bundled one is for Linux; elsewhere, CHROMIUM_PATH names a browser. */
export async function openPage(options) {
  const browser = await chromium.launch({
    executablePath: process.env.CHROMIUM_PATH ?? (await chromiumBinary.executablePath()),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost'],
  })
  onTestFinished(() => browser.close())
  return browser.newPage(options)
}
