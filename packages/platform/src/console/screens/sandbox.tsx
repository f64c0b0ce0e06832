import { formatTime } from '@solvapay/core'
import { invalidField } from '../../http/errors.js'
import { readMailbox } from '../../mail/outbox.js'
import { Field } from '../../pages/forms.js'
import { Empty, Panel, Stat } from '../../pages/parts.js'
import { acceptTarget, runClockTo } from '../../sandbox/clock.js'
import { DAY } from '../../time.js'
import { ActionForm } from '../parts.js'
import type { Screen } from '../screen.js'

const JUMPS = { 'A day': DAY, 'A week': 7 * DAY, '31 days': 31 * DAY }

/** As a `datetime-local` field has it. */
const toTheMinute = (time: number) => new Date(time).toISOString().slice(0, 16)

export const clockScreen: Screen = {
  path: '/clock',
  label: 'Clock',
  sandboxOnly: true,
  async show(visit) {
    const now = visit.context.clock.now()
    return {
      title: 'Clock',
      note: 'Put it forward to see trials end, plans renew and allowances refill. It never goes back.',
      body: (
        <>
          <dl class="stats">
            <Stat label="The sandbox's time">{formatTime(new Date(now).toISOString())}</Stat>
          </dl>
          <Panel title="Put it forward">
            <div class="row">
              {Object.entries(JUMPS).map(([label, jump]) => (
                <ActionForm
                  visit={visit}
                  name="move-clock"
                  hidden={{ now: toTheMinute(now + jump) }}
                >
                  <button type="submit" class="plain">
                    {label}
                  </button>
                </ActionForm>
              ))}
            </div>
            <ActionForm visit={visit} name="move-clock" class="row spaced">
              <Field
                label="Or to a time, in UTC"
                name="now"
                type="datetime-local"
                value={visit.typed('move-clock')?.now}
                required
              />
              <button type="submit">Move the clock</button>
            </ActionForm>
          </Panel>
        </>
      ),
    }
  },

  actions: {
    'move-clock': {
      done: 'The clock has moved, and all that fell due has run.',
      async run({ context, fields, act }) {
        const target = Date.parse(`${fields.now}Z`)
        if (Number.isNaN(target)) throw invalidField('now', 'Must be a date and a time.')
        const change = await act(async (tx) => {
          await acceptTarget(tx, target)
          return { action: `Moved the clock to ${formatTime(new Date(target).toISOString())}` }
        })
        await runClockTo(context, target)
        return change
      },
    },
  },
}

export const mailboxScreen: Screen = {
  path: '/mailbox',
  label: 'Mailbox',
  sandboxOnly: true,
  async show({ context }) {
    const messages = (await readMailbox(context.db, undefined)).reverse()
    return {
      title: 'Mailbox',
      note: 'What a live platform would have sent, newest first.',
      body: (
        <>
          {messages.length === 0 && (
            <div class="panel">
              <Empty title="No mail yet">
                Sign in from an MCP client, or pay at checkout, and the message appears here.
              </Empty>
            </div>
          )}
          {messages.map(({ to, subject, text }) => (
            <Panel title={subject} aside={<small>To {to}</small>}>
              <pre>{text}</pre>
            </Panel>
          ))}
        </>
      ),
    }
  },
}
