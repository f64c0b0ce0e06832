import { expect } from 'vitest'
import { faultsOf } from './accessibility.js'
import { openPage } from './browser.js'
import { camera } from './screenshots.js'

/** A browser that is worked by keyboard, and checks each page that it `sees` for accessibility. */
export async function startWalk({ colorScheme, width }) {
  const page = await openPage({ colorScheme, viewport: { width, height: 800 } })
  const main = page.getByRole('main')
  const takePicture = camera(page, `${colorScheme}-${width}`)

  async function sees(text) {
    await main.getByText(text).first().waitFor()
    expect(await faultsOf(page), text).toEqual([])
    await takePicture()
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
