import { join } from 'node:path'
import { expect } from 'vitest'
import { faultsOf } from './accessibility.js'
import { openPage } from './browser.js'

/**
 * A browser that is worked by keyboard, and checks each page that it `sees` for accessibility.
 * With `screenshots`, it leaves a picture of each in that folder.
 */
export async function startWalk({ colorScheme, width, screenshots }) {
  const page = await openPage({ colorScheme, viewport: { width, height: 800 } })
  const main = page.getByRole('main')
  let step = 0

  async function sees(text) {
    await main.getByText(text).first().waitFor()
    expect(await faultsOf(page), text).toEqual([])
    const name = `${colorScheme}-${width}-${String(step++).padStart(2, '0')}.png`
    if (screenshots) await page.screenshot({ path: join(screenshots, name), fullPage: true })
  }
  const activate = (role) => async (name, thenSees) => {
    const target = page.getByRole(role, { name, exact: true }).first()
    await Promise.all([page.waitForEvent('load'), target.press('Enter')])
    if (thenSees) await sees(thenSees)
  }

  return {
    page,
    main,
    sees,
    follow: activate('link'),
    press: activate('button'),
    unfold: (name) => page.locator('summary', { hasText: name }).press('Enter'),
  }
}
