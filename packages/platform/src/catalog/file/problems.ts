import { SetupError } from '../../errors.js'

/** One mistake in a catalog. */
export interface CatalogProblem {
  /** Counted from 1. Absent if the catalog was given as an object. */
  line?: number | undefined
  /** Such as `products.prd_video.plans.pln_pro.price`. */
  path: string
  message: string
}

/** A catalog with mistakes. It names all that were found, each with its line. */
export class CatalogError extends SetupError {
  override name = 'CatalogError'
  readonly problems: CatalogProblem[]

  constructor(source: string, problems: CatalogProblem[]) {
    const sorted = problems.toSorted((a, b) => (a.line ?? 0) - (b.line ?? 0))
    const lines = sorted.map(({ line, path, message }) => {
      const place = [line && `line ${line}`, path].filter(Boolean).join(', ')
      return `  ${place ? `${place}: ` : ''}${message}`
    })
    super('invalid_catalog', [`${source} cannot be used:`, ...lines].join('\n'))
    this.problems = sorted
  }
}
