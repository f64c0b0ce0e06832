import type { MerchantInput, PlanInput, ProductInput } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import type * as z from 'zod'
import type { Problem } from '../../http/errors.js'
import type { Plan, PlanTerms } from '../plan.js'
import { planInput, planProblems, termsOf, UNSUPPORTED_PLAN_FIELDS } from '../terms.js'
import type { Field, Tree } from './tree.js'
import {
  closest,
  count,
  currency,
  flag,
  flags,
  freeForm,
  money,
  oneOf,
  type Reader,
  text,
  wordList,
} from './values.js'

/** A catalog as it was understood: prices in minor units, unit prices in credits, defaults filled in. */
export interface Catalog {
  merchant: MerchantInput
  products: Record<string, ProductInput & { plans: Record<string, CatalogPlan> }>
}

type CatalogPlan = PlanTerms & { status: Plan['status']; default: boolean }

const REFERENCE = /^[A-Za-z0-9][\w.-]{0,63}$/

const MERCHANT_FIELDS = {
  name: text,
  currency,
  legalName: text,
  supportEmail: text,
  supportUrl: text,
  termsUrl: text,
  privacyUrl: text,
  termsVersion: text,
  privacyVersion: text,
} satisfies Record<keyof MerchantInput, Reader>

const PRODUCT_FIELDS = {
  name: text,
  description: text,
  imageUrl: text,
  productType: text,
  resources: wordList,
  config: freeForm,
  metadata: freeForm,
} satisfies Record<keyof ProductInput, Reader>

function planFields(currencyCode: string) {
  return {
    name: text,
    description: text,
    type: oneOf(wire.planType.options),
    price: money(currencyCode, 'minor unit'),
    unitPrice: money(currencyCode, 'credit'),
    creditsPerUnit: count,
    currency,
    billingCycle: oneOf(wire.billingCycle.options),
    billingModel: oneOf(['pre-paid']),
    limit: count,
    freeUnits: count,
    trialDays: count,
    autoRenew: flag,
    tier: text,
    limitPeriod: oneOf(wire.limitPeriod.options, { daily: 'day' }),
    toolGates: flags,
    maxActivations: count,
    requestsPerMinute: count,
    features: freeForm,
    metadata: freeForm,
    status: oneOf(wire.planStatus.options),
    default: flag,
    hidden: flag,
  } satisfies Record<keyof PlanInput | 'unitPrice' | 'billingModel', Reader>
}

/** A mapping whose fields have been read. */
class Section {
  readonly values: Record<string, unknown> = {}
  readonly #fields: Map<string, Field>
  readonly #parent: Field
  readonly #tree: Tree
  readonly #problemsBefore: number

  constructor(tree: Tree, parent: Field, readers: Record<string, Reader>, nested: string[] = []) {
    this.#tree = tree
    this.#parent = parent
    this.#problemsBefore = tree.problems.length
    this.#fields = tree.children(parent)
    const known = [...Object.keys(readers), ...nested]

    for (const [key, field] of this.#fields) {
      if (!known.includes(key)) tree.report(field, unknownField(field, known))
      else if (nested.includes(key)) continue
      // An empty limit or price would otherwise mean unlimited, or free.
      else if (tree.isEmpty(field)) tree.report(field, 'This has no value. Give one, or remove it.')
      else this.values[key] = readers[key]?.(field, tree)
    }
  }

  /** The field, or an empty one in its place. */
  field(key: string): Field {
    const absent = { ...this.#parent, key, path: [...this.#parent.path, key], node: null }
    return this.#fields.get(key) ?? absent
  }

  /** Checks the values as the API would. Skipped after a mistake, which would only be repeated. */
  validate<Value>(
    schema: z.ZodType<Value>,
    rules: (value: Value) => Problem[] = () => [],
  ): Value | undefined {
    if (this.#tree.problems.length > this.#problemsBefore) return undefined
    const result = schema.safeParse(this.values, {
      error: (issue) => (issue.input === undefined ? 'This is required.' : undefined),
    })
    const problems = result.success ? rules(result.data) : result.error.issues
    for (const { path, message } of problems) {
      const key = String(path[0])
      const typedKey = key === 'creditsPerUnit' && !this.#fields.has(key) ? 'unitPrice' : key
      this.#tree.report(this.field(typedKey), message)
    }
    return problems.length === 0 ? result.data : undefined
  }
}

function unknownField({ key, node }: Field, known: string[]): string {
  if (UNSUPPORTED_PLAN_FIELDS.includes(key)) return `This platform does not support ${key}.`
  const meant = closest(key, known)
  if (meant) return `Unknown field "${key}". Did you mean "${meant}"?`
  if (node === null) return `Unknown field "${key}". Put quotes around a value that has a comma.`
  return `Unknown field "${key}". The fields here are ${known.join(', ')}.`
}

/** Reads a whole catalog. Gives undefined if the tree then has problems. */
export function readTree(tree: Tree): Catalog | undefined {
  const root = new Section(tree, tree.root, {}, ['merchant', 'products'])
  const merchantSection = new Section(tree, root.field('merchant'), MERCHANT_FIELDS)
  const merchant = merchantSection.validate(wire.merchantInput)
  // Prices cannot be read without the currency.
  const currencyCode = merchantSection.values.currency
  if (typeof currencyCode !== 'string') return undefined

  const products = readEach(tree, root.field('products'), (field) => {
    const section = new Section(tree, field, PRODUCT_FIELDS, ['plans'])
    const product = section.validate(wire.productInput)
    const plans = readPlans(tree, section.field('plans'), currencyCode)
    return product && { ...product, plans }
  })
  return merchant && tree.problems.length === 0 ? { merchant, products } : undefined
}

function readPlans(tree: Tree, parent: Field, currencyCode: string): Record<string, CatalogPlan> {
  let defaultPlan: string | undefined
  return readEach(tree, parent, (field) => {
    const section = new Section(tree, field, planFields(currencyCode))
    const { values } = section
    if (values.unitPrice !== undefined && values.creditsPerUnit !== undefined) {
      tree.report(section.field('unitPrice'), 'Give unitPrice or creditsPerUnit, not both.')
    }
    values.creditsPerUnit ??= values.unitPrice

    const plan = section.validate(planInput, (plan) => [
      ...missingPrice(plan),
      ...planProblems(plan, currencyCode),
    ])
    if (plan?.default && defaultPlan) {
      tree.report(section.field('default'), `${defaultPlan} is already this product's default.`)
    }
    if (plan?.default) defaultPlan ??= field.key
    return (
      plan && { ...termsOf(plan), status: plan.status ?? 'active', default: plan.default ?? false }
    )
  })
}

/** A forgotten line must not give a plan away. */
function missingPrice({ type, price }: PlanInput): Problem[] {
  const message = 'This is required. Write "price: 0" for a free plan.'
  return price === undefined && type !== 'usage-based' ? [{ path: ['price'], message }] : []
}

/** Reads a mapping whose keys are the merchant's own references. */
function readEach<Value>(
  tree: Tree,
  parent: Field,
  read: (field: Field) => Value | undefined,
): Record<string, Value> {
  const values: [string, Value][] = []
  for (const [reference, field] of tree.children(parent)) {
    if (!REFERENCE.test(reference)) {
      tree.report(field, 'A reference is up to 64 letters, digits, and the signs _ . and -.')
    }
    const value = read(field)
    if (value) values.push([reference, value])
  }
  return Object.fromEntries(values)
}
