import { formatCredits, type SpendCapsInput } from '@solvapay/core'
import { readSpendCaps, setSpendCaps } from '../../ledger/rules/cap-settings.js'
import { readOptionalAmount, writeAmount } from '../../pages/amounts.js'
import { Field, Form } from '../../pages/forms.js'
import { Panel, Stat } from '../../pages/parts.js'
import type { PortalPage } from '../page.js'
import { portalPath, withDone } from '../paths.js'

const CAPS = [
  { name: 'perCall', label: 'Per call', hint: 'The most that one call may cost.' },
  { name: 'perDay', label: 'Per day', hint: 'Resets at midnight, UTC.' },
  { name: 'perMonth', label: 'Per month', hint: 'Resets on the 1st, UTC.' },
] as const

export const capsPage: PortalPage = {
  path: '/caps',
  label: 'Spend caps',
  done: { saved: 'Your spend caps are saved.' },

  async show({ context, customer, session, typed }) {
    const { currency } = context.merchant
    const caps = await context.ledger(readSpendCaps(customer.reference))
    const shared = { held: caps.heldCredits, currency }
    return {
      title: 'Spend caps',
      note: 'Limit what can leave your balance. No assistant or tool can change these.',
      body: (
        <>
          <dl class="stats">
            <Used label="Used today" spent={caps.spentToday} cap={caps.perDay} {...shared} />
            <Used
              label="Used this month"
              spent={caps.spentThisMonth}
              cap={caps.perMonth}
              {...shared}
            />
          </dl>
          <Panel title={`Your caps, in ${currency}`}>
            <p>
              A call that would pass a cap is refused. Leave a field empty for no cap. Units that
              your plan includes and payments by card do not count, and a renewal is never stopped.
            </p>
            <Form session={session} action={portalPath('/caps/save')}>
              <div class="fields">
                {CAPS.map((cap) => (
                  <Field
                    {...cap}
                    placeholder="No cap"
                    value={
                      typed ? typed[cap.name] : writeAmount(caps[cap.name], currency, 'credit')
                    }
                  />
                ))}
              </div>
              <button type="submit">Save caps</button>
            </Form>
          </Panel>
        </>
      ),
    }
  },

  actions: {
    async save({ context, customer }, { fields, write }) {
      const caps = readCaps(fields, context.merchant.currency)
      await write((tx) => tx.ledger(setSpendCaps(customer.reference, caps)))
      return withDone('/caps', 'saved')
    },
  },
}

function readCaps(fields: Record<string, string>, currency: string): SpendCapsInput {
  const caps: SpendCapsInput = {}
  for (const { name, label } of CAPS) {
    caps[name] = readOptionalAmount(label, fields[name], currency, 'credit')
  }
  return caps
}

interface UsedProps {
  label: string
  spent: number
  held: number
  cap: number | undefined
  currency: string
}

function Used({ label, spent, held, cap, currency }: UsedProps) {
  const money = (credits: number) => formatCredits(credits, currency)
  const used = spent + held
  const note = (
    <>
      {cap !== undefined && <meter aria-label={label} value={used} max={cap} />}
      {cap === undefined ? 'No cap.' : `${money(Math.max(0, cap - used))} of ${money(cap)} left.`}
      {held > 0 && ` Counts ${money(held)} on hold.`}
    </>
  )
  return (
    <Stat label={label} note={note}>
      {money(used)}
    </Stat>
  )
}
