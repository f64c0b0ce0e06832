import axe from 'axe-core'

/** What axe finds serious on a page or in a frame, and any sideways scroll. */
export async function faultsOf(page) {
  await page.evaluate(axe.source)
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ preload: false })
    const serious = violations.filter(({ impact }) => ['serious', 'critical'].includes(impact))
    const { scrollWidth, clientWidth } = document.documentElement
    const faults = serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)
    return scrollWidth > clientWidth ? [...faults, 'sideways scroll'] : faults
  })
}
