// One customer who makes every call, against a thousand who share them.
import { openBooks } from './support/books.js'
import { compare, rateOf, report } from './support/measure.js'
import { withScope } from './support/scope.js'

const LOAD = { calls: 5000, atOnce: 64 }

for (const kind of ['SQLite', 'PostgreSQL']) {
  await withScope(async (scope) => {
    const books = await openBooks(
      await scope.server({ database: await scope.database(kind) }),
      1000,
    )
    const result = await compare(
      () => rateOf(() => books.call(0), LOAD),
      () => rateOf(books.call, LOAD),
    )
    await books.check()
    report(`One hot customer ÷ a thousand, on ${kind}`, result, 'calls a second', { least: 0.8 })
  })
}
