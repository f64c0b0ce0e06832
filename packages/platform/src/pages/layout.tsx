import { createHash } from 'node:crypto'
import { raw } from 'hono/html'
import type { Child } from 'hono/jsx'
import type { Environment } from '../environment.js'
import { PRICING_STYLES } from './pricing-styles.js'
import { SHELL_STYLES } from './shell-styles.js'
import { BASE_STYLES } from './styles.js'

const STYLES = BASE_STYLES + SHELL_STYLES + PRICING_STYLES
const STYLES_HASH = createHash('sha256').update(STYLES).digest('base64')

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': [
    "default-src 'none'",
    `style-src 'sha256-${STYLES_HASH}'`,
    'img-src data:',
    "base-uri 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  // A page's address may be its credential, so it is neither kept nor passed on.
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
}

interface Page {
  title: string
  status?: number | undefined
  refreshSeconds?: number
  setCookie?: string | undefined
  body: Child
}

/** Why a form was refused, for the page that is shown again. */
export interface Problem {
  status: number
  message: string
}

interface ShellLink {
  label: string
  href: string
  isCurrent: boolean
  /** Where there are many links, the heading that this one stands under. */
  group?: string | undefined
}

/** What surrounds a page of the console or of the portal. */
export interface Shell {
  /** What this place is called, under the merchant's name. */
  name: string
  links: ShellLink[]
  /** Under the links: who is signed in, and the way out. */
  account: Child
}

/** A page that stands alone: one card, a roomy one, or a wide page that brings its own cards. */
export function sendPage(
  environment: Environment,
  page: Page & { layout?: 'roomy' | 'wide' },
): Promise<Response> {
  const { merchant } = environment
  return sendDocument(
    environment,
    page,
    <body class={page.layout ? `single ${page.layout}` : 'single'}>
      <header>
        <strong>{merchant.name}</strong>
        <ModeBadge environment={environment} />
      </header>
      <main>{page.body}</main>
      <MerchantLinks merchant={merchant} />
    </body>,
  )
}

/** A page among others, with the links between them. */
export function sendShellPage(
  environment: Environment,
  shell: Shell,
  page: Page,
): Promise<Response> {
  const { merchant } = environment
  return sendDocument(
    environment,
    page,
    <body class="shell">
      <header>
        <a class="skip" href="#content">
          Skip to the page
        </a>
        <div class="brand">
          <strong>{merchant.name}</strong>
          <small>{shell.name}</small>
        </div>
        <ModeBadge environment={environment} />
        <Navigation {...shell} />
        <div class="account">{shell.account}</div>
      </header>
      <main id="content">{page.body}</main>
    </body>,
  )
}

function Navigation({ name, links }: Shell) {
  const linksOf = (wanted: string | undefined) =>
    links
      .filter(({ group }) => group === wanted)
      .map(({ label, href, isCurrent }) => (
        <a href={href} aria-current={isCurrent ? 'page' : undefined}>
          {label}
        </a>
      ))
  const groups = new Set(links.flatMap(({ group }) => group ?? []))
  return (
    <nav aria-label={name}>
      {linksOf(undefined)}
      {[...groups].map((group) => (
        <div class="group">
          <span>{group}</span>
          {linksOf(group)}
        </div>
      ))}
    </nav>
  )
}

/** No script, and no outside assets. */
async function sendDocument(
  { merchant }: Environment,
  { title, status = 200, refreshSeconds, setCookie }: Page,
  body: Child,
): Promise<Response> {
  const page = (
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta name="robots" content="noindex" />
        {refreshSeconds && <meta http-equiv="refresh" content={String(refreshSeconds)} />}
        <link rel="icon" href="data:," />
        <title>{`${title} · ${merchant.name}`}</title>
        <style>{raw(STYLES)}</style>
      </head>
      {body}
    </html>
  )
  const headers = setCookie ? { ...HEADERS, 'set-cookie': setCookie } : HEADERS
  return new Response(`<!doctype html>${await page.toString()}`, { status, headers })
}

/** The answer to a form that worked, so that reloading the page does not post it again. */
export function seeOther(location: string, setCookie?: string): Response {
  const headers = new Headers({
    location,
    'cache-control': 'no-store',
    'referrer-policy': 'no-referrer',
  })
  if (setCookie) headers.set('set-cookie', setCookie)
  return new Response(null, { status: 303, headers })
}

function ModeBadge({ environment: { sandbox, processor } }: { environment: Environment }) {
  if (!processor?.isPretend) return null
  return <span class="badge warn">{sandbox ? 'Sandbox' : 'Test mode'}: no real money</span>
}

function MerchantLinks({ merchant }: Pick<Environment, 'merchant'>) {
  const links = [
    { label: 'Support', url: merchant.supportUrl ?? mailto(merchant.supportEmail) },
    { label: 'Terms', url: merchant.termsUrl },
    { label: 'Privacy', url: merchant.privacyUrl },
  ]
  return <footer>{links.map(({ label, url }) => url && <a href={url}>{label}</a>)}</footer>
}

function mailto(address: string | undefined): string | undefined {
  return address && `mailto:${address}`
}

export function Notice(props: { heading: string; text: string; returnUrl?: string | null }) {
  return (
    <>
      <h1>{props.heading}</h1>
      <p>{props.text}</p>
      <ReturnLink url={props.returnUrl ?? null} prominent />
    </>
  )
}

export function ReturnLink({ url, prominent }: { url: string | null; prominent?: boolean }) {
  if (!url) return null
  return (
    <a href={url} class={prominent ? 'button' : 'back'}>
      Return to {new URL(url).host}
    </a>
  )
}
