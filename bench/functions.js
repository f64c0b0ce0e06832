// A paid function over HTTP, against a plain client that checks the limit and then records the usage.
import { openBooks, PRODUCT } from './support/books.js'
import { compare, rateOf, report } from './support/measure.js'
import { withScope } from './support/scope.js'

const AT_ONCE = 64

await withScope(async (scope) => {
  const platform = await scope.server({ database: await scope.database() })
  const books = await openBooks(platform, AT_ONCE)
  const { apiBaseUrl, apiKey } = platform.connection
  const headers = { authorization: `Bearer ${apiKey}`, 'content-type': 'application/json' }

  async function plainCall(index) {
    const body = JSON.stringify({
      customerRef: books.customers[index % AT_ONCE],
      productRef: PRODUCT,
    })
    const post = async (route) =>
      (await fetch(`${apiBaseUrl}/v1/sdk/${route}`, { method: 'POST', headers, body })).json()
    if (!(await post('limits')).withinLimits) throw new Error('A plain call was refused.')
    await post('usages')
    books.calls++
  }

  const result = await compare(
    () => rateOf(books.call, { calls: 8000, atOnce: AT_ONCE }),
    () => rateOf(plainCall, { calls: 1500, atOnce: AT_ONCE }),
  )
  await books.check()
  report('payable().function ÷ /limits then /usages', result, 'calls a second', { least: 5 })
})
