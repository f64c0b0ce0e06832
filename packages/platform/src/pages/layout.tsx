import { createHash } from 'node:crypto'
import { raw } from 'hono/html'
import type { Child } from 'hono/jsx'
import type { Environment } from '../environment.js'
import { STYLES } from './styles.js'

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
  // A page's address is its credential, so it is neither kept nor passed on.
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
}

interface Page {
  title: string
  status?: number | undefined
  refreshSeconds?: number
  body: Child
}

/** A whole page: no script, no outside assets. */
export async function sendPage(
  { merchant, sandbox }: Environment,
  { title, status = 200, refreshSeconds, body }: Page,
): Promise<Response> {
  const links = [
    { label: 'Support', url: merchant.supportUrl ?? mailto(merchant.supportEmail) },
    { label: 'Terms', url: merchant.termsUrl },
    { label: 'Privacy', url: merchant.privacyUrl },
  ]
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
      <body>
        <header>
          <strong>{merchant.name}</strong>
          {sandbox && <span class="badge">Sandbox: no real money</span>}
        </header>
        <main>{body}</main>
        <footer>{links.map(({ label, url }) => url && <a href={url}>{label}</a>)}</footer>
      </body>
    </html>
  )
  return new Response(`<!doctype html>${await page.toString()}`, { status, headers: HEADERS })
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
