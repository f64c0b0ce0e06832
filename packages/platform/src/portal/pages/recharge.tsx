import { currencyDecimals, formatMoney } from '@solvapay/core'
import type { Context } from '../../context.js'
import type { RechargeRow } from '../../db/schema.js'
import { ValidationError } from '../../http/errors.js'
import { invalidAmount } from '../../money/typed-amount.js'
import { readOptionalAmount, writeAmount } from '../../pages/amounts.js'
import { Fact } from '../../pages/facts.js'
import { Field, Form } from '../../pages/forms.js'
import { Panel } from '../../pages/parts.js'
import { describeCard, savedCard } from '../../payments/cards.js'
import { chargesThisMonth } from '../../recharge/month.js'
import {
  disableRecharge,
  enableRecharge,
  findRecharge,
  type RechargeAmounts,
  readRechargeInput,
} from '../../recharge/settings.js'
import type { PortalPage } from '../page.js'
import { portalPath, withDone } from '../paths.js'

const PATH = '/auto-recharge'

/** `input` is the API's name for each, by which its rules report a mistake. */
const FIELDS = [
  { name: 'threshold', input: 'thresholdAmountMajor', label: 'When the balance is under' },
  { name: 'amount', input: 'topupAmountMajor', label: 'Add this much' },
  { name: 'monthlyCap', input: 'maxMonthlySpendMajor', label: 'At most, each month' },
] as const

const STATES: Record<RechargeRow['status'], { label: string; tone: string }> = {
  active: { label: 'On', tone: 'good' },
  pending_setup: { label: 'Needs a card', tone: 'warn' },
  failed: { label: 'Stopped', tone: 'bad' },
  disabled: { label: 'Off', tone: '' },
}

export const rechargePage: PortalPage = {
  path: PATH,
  label: 'Auto-recharge',
  done: { saved: 'Auto-recharge is saved.', off: 'Auto-recharge is off.' },

  async show({ context, customer, session, typed }) {
    const { currency } = context.merchant
    const recharge = await findRecharge(context.db, customer.reference)
    const card = await savedCard(context.db, customer.reference)
    const month = await chargesThisMonth(context, customer.reference)
    const status = recharge?.status ?? 'disabled'
    const { label, tone } = STATES[status]
    const isSet = status !== 'disabled'
    return {
      title: 'Auto-recharge',
      note: 'Have your saved card add credit when the balance runs low.',
      controls: isSet && (
        <Form session={session} action={portalPath(`${PATH}/turn-off`)}>
          <button type="submit" class="danger">
            Turn off
          </button>
        </Form>
      ),
      body: (
        <>
          <Panel title="Status" aside={<span class={`badge ${tone}`}>{label}</span>}>
            {status === 'failed' && (
              <p class="note">
                Your card could not be charged. Replace it, or save these amounts to try it again.
              </p>
            )}
            <dl class="facts">
              <Fact label="Card">
                <a href={portalPath('/card')}>{card ? describeCard(card) : 'Add a card'}</a>
              </Fact>
              <Fact label="Charged this month">{formatMoney(month.paid, currency)}</Fact>
            </dl>
          </Panel>
          <Panel title={`Amounts, in ${currency}`}>
            <Form session={session} action={portalPath(`${PATH}/save`)}>
              <div class="fields">
                {FIELDS.map(({ name, label }) => (
                  <Field
                    name={name}
                    label={label}
                    required={name !== 'monthlyCap'}
                    placeholder={name === 'monthlyCap' ? 'No limit' : undefined}
                    value={
                      typed ? typed[name] : writeAmount(recharge?.[name], currency, 'minor unit')
                    }
                  />
                ))}
              </div>
              <p>
                You agree that your saved card is charged this amount each time, without being
                asked, until you turn auto-recharge off.
              </p>
              <button type="submit">{isSet ? 'Save amounts' : 'Turn on'}</button>
            </Form>
          </Panel>
        </>
      ),
    }
  },

  actions: {
    async save({ context, customer }, { fields, write }) {
      const amounts = readAmounts(context, fields)
      await write((tx) => enableRecharge(tx, customer.reference, amounts))
      return withDone(PATH, 'saved')
    },

    async 'turn-off'({ customer }, { write }) {
      await write((tx) => disableRecharge(tx, customer.reference))
      return withDone(PATH, 'off')
    },
  },
}

function readAmounts(context: Context, fields: Record<string, string>): RechargeAmounts {
  const { currency } = context.merchant
  const majors = FIELDS.map(({ name, input, label }) => {
    const minor = readOptionalAmount(label, fields[name], currency, 'minor unit')
    if (minor === 0) throw invalidAmount('Must be more than nothing.', label)
    return [input, minor && minor / 10 ** currencyDecimals(currency)]
  })
  try {
    return readRechargeInput(context, { enabled: true, ...Object.fromEntries(majors) })
  } catch (error) {
    const problem = error instanceof ValidationError ? error.problems[0] : undefined
    const field = FIELDS.find(({ input }) => input === problem?.path[0])
    throw problem && field ? invalidAmount(problem.message, field.label) : error
  }
}
