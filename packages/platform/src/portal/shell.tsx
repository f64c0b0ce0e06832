import type { RequestError } from '../errors.js'
import { Form } from '../pages/forms.js'
import { type Shell, sendShellPage } from '../pages/layout.js'
import { Heading, Outcome } from '../pages/parts.js'
import type { PortalPage, Visit } from './page.js'
import { PAGES } from './pages/index.js'
import { portalPath } from './paths.js'

export const SIGN_OUT_PATH = portalPath('/sign-out')

export async function sendPortalPage(
  visit: Visit,
  page: PortalPage,
  problem?: RequestError,
): Promise<Response> {
  const { title, note, controls, body, setCookie } = await page.show(visit)
  const messages = new Map(Object.entries(page.done ?? {}))
  const done = messages.get(visit.url.searchParams.get('done') ?? '')
  return sendShellPage(visit.context, await shellOf(visit, page), {
    title,
    setCookie,
    status: problem?.status,
    body: (
      <>
        <Heading title={title} note={note}>
          {controls}
        </Heading>
        <Outcome done={done} problem={problem?.message} />
        {body}
      </>
    ),
  })
}

async function shellOf(visit: Visit, page: PortalPage): Promise<Shell> {
  const { customer, session } = visit
  const listed: { label: string; path: string }[] = []
  for (const { label, path, isRelevant } of PAGES) {
    const isShown = path === page.path || !isRelevant || (await isRelevant(visit))
    if (label && isShown) listed.push({ label, path })
  }
  // The overview comes first and its path begins every other, so it stands for pages with no link.
  const current = listed.filter(({ path }) => page.path.startsWith(path)).at(-1)
  return {
    name: 'Your account',
    links: listed.map((link) => ({
      label: link.label,
      href: portalPath(link.path),
      isCurrent: link === current,
    })),
    account: (
      <Form session={session} action={SIGN_OUT_PATH}>
        <small>{customer.email}</small>
        <button type="submit" class="quiet">
          Sign out
        </button>
      </Form>
    ),
  }
}
