import { expect, test } from 'vitest'
import { PRICING } from '../support/license-pages.js'
import { mailedCode } from '../support/oauth.js'
import { serviceKeyIn, serviceSecretIn, startServicePages } from '../support/service-pages.js'
import { startWalk } from '../support/walk.js'

const BUYER = 'ada@example.com'

test.each([
  ['light', 1280],
  ['dark', 360],
])(
  'by keyboard, in %s at %d px, a service is added, bought, called and deleted',
  async (colorScheme, width) => {
    const shop = await startServicePages()
    const { platform, backend } = shop
    const walk = await startWalk({ colorScheme, width })
    const { page, main, sees, follow, press, unfold } = walk

    await page.goto(platform.consoleUrl)
    await follow('Services', 'No services yet')
    await page.getByLabel('Name').fill('Renderer')
    await page
      .getByLabel('Endpoints')
      .fill(`run ${backend.url}/run\npreview ${backend.url}/preview`)
    expect(await page.getByLabel('Units to hold').isVisible()).toBe(false)
    await page.getByLabel('A call or a job costs').selectOption('reported')
    await page.getByLabel('Units to hold').fill('many')
    await press('Add service', 'Must be a number')
    await page.getByLabel('Units to hold').fill('5')
    await press('Add service', 'It is not shown again')
    const serviceSecret = serviceSecretIn(await main.innerText())
    await follow('Continue', 'No keys yet')
    const [{ serviceId }] = await shop.services()

    await page.goto(platform.url + PRICING)
    await sees('a key for the API')
    await follow('Choose Plus')
    await page.getByLabel('Email').fill(BUYER)
    await press('Send me a code')
    await page.getByLabel('Code').fill(await mailedCode(shop, BUYER))
    await press('Continue')
    await press('Confirm plan and pay', 'You have no key yet')
    await page.getByLabel('Name of a new key').fill('Production server')
    await press('Make key for Renderer', 'Copy it now')
    const key = serviceKeyIn(await main.innerText())

    const [{ customerRef }] = await shop.keys()
    await shop.solvaPay.assignCredits({ customerRef, credits: 50_000 })
    const { startJob } = shop.gateway({ serviceId, serviceSecret, key })
    await (await startJob()).complete({ status: 'COMPLETED', units: 4 })
    await (await startJob()).complete({
      status: 'FAILED',
      errorMessage: 'The source is not a video.',
    })
    await (await startJob()).progress({ stage: 'Encoding', percentageComplete: 40 })
    await unfold('Revoke')
    await press('Revoke', 'That key is revoked')
    expect(await shop.callWith(serviceId, key)).toBe(401)

    await page.goto(platform.consoleUrl)
    await follow('Services', '1 service')
    await follow('Renderer')
    await follow(BUYER, 'Service keys')
    await follow('Renderer')
    await press('Issue key', 'It is not shown again')
    expect(await shop.callWith(serviceId, serviceKeyIn(await main.innerText()))).toBe(200)
    await follow('Settings')
    await press('Save', 'has been saved')
    await unfold('Delete service')
    await press('Delete service')
    expect(await shop.services()).toEqual([])
  },
)
