import type { MerchantInput, PlanInput } from '@solvapay/core'
import { CatalogError, catalogFromObject } from '../catalog/file/index.js'
import { type Plan, toolsWhere } from '../catalog/plan.js'
import { RequestError } from '../errors.js'
import { writeAmount } from '../pages/amounts.js'
import { Checkbox, Field, Select, TextArea } from '../pages/forms.js'

type Values = Record<string, string | undefined>

const TYPES: Record<string, string> = {
  recurring: 'Recurring',
  'usage-based': 'Usage-based',
  hybrid: 'Hybrid: a fee, then by the unit',
  'one-time': 'One-time',
}
const CYCLES = { monthly: 'Monthly', weekly: 'Weekly', quarterly: 'Quarterly', yearly: 'Yearly' }
const REFILLS = { cycle: 'Each period', day: 'Each day' }
const STATUSES = { active: 'On sale', inactive: 'Paused', archived: 'Archived' }

export function PlanFields({
  values,
  currency,
  isSaved,
}: {
  values: Values
  currency: string
  isSaved?: boolean
}) {
  const field = (name: string) => ({ name, value: values[name] })
  const { type = '' } = values
  return (
    <>
      <div class="fields">
        <Field label="Name" {...field('name')} required />
        <Select
          label="Type"
          {...field('type')}
          options={isSaved ? { [type]: TYPES[type] ?? type } : TYPES}
        />
        <Field
          label={`Price, in ${currency}`}
          {...field('price')}
          hint="0 for a free plan. None if usage-based."
        />
        <Select
          label="Period"
          {...field('billingCycle')}
          options={CYCLES}
          hint="For recurring and hybrid plans."
        />
        <Field
          label="Units included"
          {...field('included')}
          hint="Empty is unlimited, or on a hybrid plan none."
        />
        <Field
          label={`Price of a unit, in ${currency}`}
          {...field('unitPrice')}
          hint="For usage-based and hybrid plans."
        />
        <Field label="Days of trial" {...field('trialDays')} />
        <Select label="Included units refill" {...field('limitPeriod')} options={REFILLS} />
        <Select label="Status" {...field('status')} options={STATUSES} />
        <Field label="Description" {...field('description')} wide />
      </div>
      <fieldset class="fields">
        <legend>License keys</legend>
        <Field label="Tier" {...field('tier')} hint="free, starter, pro, business or enterprise." />
        <Field label="Devices" {...field('maxActivations')} hint="Empty is unlimited." />
        <Field label="Calls a minute" {...field('requestsPerMinute')} hint="Empty is unlimited." />
        <div class="columns wide">
          <TextArea
            label="Tools allowed"
            {...field('allowedTools')}
            hint="One a line. If there are any, the rest are refused. * stands for the rest."
          />
          <TextArea label="Tools refused" {...field('refusedTools')} hint="One a line." />
        </div>
      </fieldset>
      <div class="fields">
        <Checkbox
          label="Default"
          name="default"
          checked={!!values.default}
          hint="If free, new customers start on it."
        />
        <Checkbox
          label="Hidden"
          name="hidden"
          checked={!!values.hidden}
          hint="Only you can give it."
        />
      </div>
    </>
  )
}

export function formValuesOf({ terms, status, isDefault }: Plan, currency: string): Values {
  return {
    name: terms.name,
    description: terms.description,
    type: terms.type,
    price:
      terms.type === 'usage-based' ? undefined : writeAmount(terms.price, currency, 'minor unit'),
    billingCycle: terms.billingCycle,
    included: (terms.limit || terms.freeUnits)?.toString(),
    unitPrice: writeAmount(terms.creditsPerUnit, currency, 'credit'),
    trialDays: terms.trialDays?.toString(),
    tier: terms.tier,
    limitPeriod: terms.limitPeriod,
    allowedTools: toolsWhere(terms.toolGates, true).join('\n'),
    refusedTools: toolsWhere(terms.toolGates, false).join('\n'),
    maxActivations: terms.maxActivations?.toString(),
    requestsPerMinute: terms.requestsPerMinute?.toString(),
    status,
    default: isDefault ? 'on' : undefined,
    hidden: terms.hidden ? 'on' : undefined,
  }
}

/** Reads the form as the catalog file is read, so that both take the same spellings. What it does not show is left out. */
export function readPlanForm(fields: Values, merchant: MerchantInput): PlanInput {
  const { included, price, unitPrice, billingCycle, allowedTools, refusedTools, ...rest } = fields
  const withCurrency = (typed: string | undefined) =>
    typed && /^[\d\s.,']+$/.test(typed) ? `${typed} ${merchant.currency}` : typed
  const given = Object.entries({
    ...rest,
    toolGates: readToolGates(allowedTools, refusedTools),
    price: withCurrency(price),
    unitPrice: withCurrency(unitPrice),
    billingCycle: rest.type === 'recurring' || rest.type === 'hybrid' ? billingCycle : undefined,
    [rest.type === 'hybrid' ? 'freeUnits' : 'limit']: included,
  }).filter(([, value]) => value !== undefined)

  try {
    const products = { product: { name: 'Product', plans: { plan: Object.fromEntries(given) } } }
    const plan = catalogFromObject({
      merchant: { name: merchant.name, currency: merchant.currency },
      products,
    }).products.product?.plans.plan
    if (!plan) throw new Error('The plan was not read')
    const { features: _features, metadata: _metadata, autoRenew: _autoRenew, ...shown } = plan
    return shown
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error
    const problems = error.problems.map(
      ({ path, message }) => `${path.split('.').at(-1)}: ${message}`,
    )
    throw new RequestError(400, 'invalid_plan', problems.join(' '))
  }
}

function readToolGates(allowedText = '', refusedText = ''): Record<string, boolean> | undefined {
  const allowed = namesIn(allowedText)
  const refused = namesIn(refusedText)
  const both = allowed.find((tool) => refused.includes(tool))
  if (both) throw new RequestError(400, 'invalid_plan', `${both} is both allowed and refused.`)

  const tools = [...allowed, ...refused]
  if (tools.length === 0) return undefined
  return Object.fromEntries(tools.map((tool) => [tool, allowed.includes(tool)]))
}

function namesIn(text: string): string[] {
  return text
    .split(/[\n,]/)
    .map((name) => name.trim())
    .filter(Boolean)
}
