import { expect, test } from 'vitest'
import { EMAIL, file, startQuoting } from '../support/quote-requests.js'
import { startWalk } from '../support/walk.js'

const BRIEF =
  'Please check our launch plan.\n\n1. Is the pricing sound?\n2. <script>alert(1)</script>'
const REVIEW = '\n  # Verdict\n\nThe pricing is sound. <b>Ship it</b> – 🙂  \n'

test.each([
  ['light', 1280],
  ['dark', 360],
])(
  'by keyboard, in %s at %d px, work is approved, reviewed, invoiced and erased',
  async (colorScheme, width) => {
    const { platform, open } = await startQuoting()
    const { page, sees, follow, press, unfold } = await startWalk({ colorScheme, width })
    const accept = () => page.getByLabel('I accept this quote').press('Space')
    async function downloadOf(name) {
      const download = page.waitForEvent('download')
      await page.getByRole('link', { name }).press('Enter')
      return (await download).suggestedFilename()
    }

    await page.goto(platform.consoleUrl)
    await follow('Reviews', 'No requests yet')
    await follow('Invoices', 'No invoice accounts yet')
    await page.getByLabel('Email').fill(EMAIL)
    await page.getByLabel('Monthly limit').fill('500,00 €')
    await press('Add account', 'has been added')

    const payer = 'bob@example.com'
    const byCard = await open({
      email: payer,
      workSummary: BRIEF,
      attachments: [file('plan.md', '# Plan')],
    })
    const cardLink = await byCard.link()
    await page.goto(cardLink)
    await sees('Approve this quote')
    await accept()
    await press('Try a declined card', 'was declined')
    await accept()
    await press('Approve and pay €400.00', 'Approved')

    const [invoiced, overLimit] = [await open(), await open()]
    const links = [await invoiced.link(), await overLimit.link()]
    async function approveWith(code, thenSees) {
      await page.getByLabel('Code').fill(code)
      await accept()
      await press('Approve €400.00 on invoice', thenSees)
    }
    await page.goto(links[0])
    await approveWith('0', 'That is not the code')
    await approveWith(await invoiced.code(), 'Approved')
    await page.goto(links[1])
    await approveWith(await overLimit.code(), 'monthly invoice limit')

    await page.goto(platform.consoleUrl)
    await follow('Reviews', '2 requests')
    await follow(payer, 'Is the pricing sound?')
    expect(await page.locator('.exchange .prose').first().innerText()).toBe(BRIEF)
    expect(await downloadOf('plan.md')).toBe('plan.md')
    await page.getByLabel("Reviewer's name").fill('Night shift')
    await press('Assign')
    await press('Start review')
    await unfold('Ask a question')
    await page.getByLabel('Your question').fill('Which market comes first?')
    await press('Send question', 'Awaiting an answer')
    await byCard.desk('answer', { response: 'Europe.' })
    await page.reload()
    await page.getByLabel('Your review').fill(REVIEW)
    await press('Deliver review', 'has been delivered')
    expect((await byCard.desk('review')).body.review).toBe(REVIEW)
    await unfold('Erase content')
    await press('Erase content', 'Erased on')
    await follow(payer, '1 request')

    await follow('Reviews')
    await follow(EMAIL)
    await page.getByLabel('Your review').fill(REVIEW)
    await invoiced.desk('cancel')
    await press('Deliver review', 'Not sent')
    expect(await page.getByLabel('Your review').inputValue()).toBe(REVIEW)

    await follow('On invoice', 'Cancelled: Pro')
    expect(await downloadOf('Download CSV')).toMatch(/^statement-.*\.csv$/)
    await page.emulateMedia({ media: 'print' })
    await sees('Total')
    expect(await page.getByRole('navigation').or(page.getByRole('button')).count()).toBe(0)
    await page.emulateMedia({ media: 'screen' })
    await unfold('Remove account')
    await press('Remove account', 'Removed accounts')

    await page.goto(cardLink)
    await sees('has been erased')
    await page.goto(links[0])
    await sees('This request was cancelled')
  },
)
