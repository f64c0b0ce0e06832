import { expect, test } from 'vitest'
import { freePort } from '../support/network.js'
import { inline, QUOTE, serveDesk, startQuoteSandbox } from '../support/quote-desk.js'
import { EMAIL } from '../support/quote-requests.js'
import { startWalk } from '../support/walk.js'

const REVIEW = '\n  # Verdict\n\n\t*Cut* <b>page 2</b> \\n e\u0301 🙂 "done"  \n'

test('an agent, a person and a reviewer take a request to its review, across a restart', async () => {
  const port = await freePort()
  const first = await startQuoteSandbox({ port })
  const concierge = ({ clarifications }) =>
    clarifications.length === 0 ? { question: 'Who is it for?' } : QUOTE
  const { agent } = await serveDesk(first, { concierge })
  const { page, sees, follow, press, unfold } = await startWalk({
    colorScheme: 'light',
    width: 1280,
  })

  const request = await (await agent()).open({ attachments: [inline('plan.md', '# Plan')] })
  await request.reaches('analysing')
  await request.ok('respond_to_clarification', { response: 'The board' })
  await request.reaches('quoted')
  await page.goto((await request.ok('confirm_quote')).approval_url)
  await sees('A long look')
  await request.reaches('awaiting_payment')

  await first.platform.close()
  const { platform } = await startQuoteSandbox({ port, database: first.database })
  await page.getByLabel('I accept this quote').press('Space')
  await press('Approve and pay €400.00', 'Approved')

  const later = (await agent()).about(request.proof)
  await later.reaches('paid')
  await page.goto(platform.consoleUrl)
  await follow('Reviews')
  await follow(EMAIL, 'The board')
  await unfold('Ask a question')
  await page.getByLabel('Your question').fill('Which market?')
  await press('Send question', 'Awaiting an answer')
  expect((await later.reaches('awaiting_review_response')).next_question).toBe('Which market?')
  await later.ok('respond_to_clarification', { response: 'France' })

  await page.reload()
  await sees('France')
  await page.getByLabel('Your review').fill(REVIEW)
  await press('Deliver review', 'has been delivered')
  await later.reaches('completed')
  expect((await later.ok('get_review')).review).toBe(REVIEW)
})
