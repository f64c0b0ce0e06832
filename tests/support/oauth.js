import { createHash, randomBytes } from 'node:crypto'
import { vi } from 'vitest'
import { PRODUCT } from './sandbox.js'

export const CALLBACK = 'http://127.0.0.1:9/callback'
export const RESOURCE = 'http://127.0.0.1:3000/mcp'

/** The code in the latest mail to this address. */
export async function mailedCode({ api }, email) {
  const { messages } = await api.ok('GET', `/v1/sandbox/mail?to=${encodeURIComponent(email)}`)
  return codeIn(messages.at(-1).text)
}

export const codeIn = (text) => /\b\d{6}\b/.exec(text)[0]

/** Gets or posts one of the platform's pages, and follows no redirect. */
export async function visit(url, form, headers) {
  const post = form && { method: 'POST', body: new URLSearchParams(form) }
  const response = await fetch(url, { redirect: 'manual', headers, ...post })
  const html = await response.text()
  const location = response.headers.get('location')
  return {
    status: response.status,
    headers: response.headers,
    html,
    location,
    answer: location && Object.fromEntries(new URL(location).searchParams),
    ticket: /name="ticket" value="(\w+)"/.exec(html)?.[1],
  }
}

/** Does what a person would on the sign-in pages, up to the consent page. */
export async function signIn(sandbox, url, email = 'ann@example.com') {
  const { ticket } = await visit(url, { email })
  const code = await vi.waitFor(() => (sandbox.codeFor ?? mailedCode)(sandbox, email), 20_000)
  return visit(url, { ticket, code })
}

export async function consent(sandbox, url, email) {
  const { ticket } = await signIn(sandbox, url, email)
  return visit(url, { ticket, decision: 'allow' })
}

async function answerOf(pending) {
  const response = await pending
  return { status: response.status, headers: response.headers, body: await response.json() }
}

/** An OAuth client of the platform, or of a bridge whose routes are under `base`. */
export function oauthOf(sandbox, base = `${sandbox.platform.url}/v1/customer/auth`) {
  const post = (name, form, headers) =>
    answerOf(fetch(`${base}/${name}`, { method: 'POST', headers, body: new URLSearchParams(form) }))

  function register(metadata, query = `?product_ref=${PRODUCT}`, headers = {}) {
    const defaults = {
      client_name: 'Desk',
      redirect_uris: [CALLBACK],
      token_endpoint_auth_method: 'none',
    }
    return answerOf(
      fetch(`${base}/register${query}`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: JSON.stringify({ ...defaults, ...metadata }),
      }),
    )
  }

  /** An authorization request. A parameter that is given as undefined is left out. */
  function request(client_id, changes) {
    const code_verifier = randomBytes(32).toString('base64url')
    const parameters = Object.entries({
      response_type: 'code',
      client_id,
      redirect_uri: CALLBACK,
      state: 'a state',
      resource: RESOURCE,
      code_challenge: createHash('sha256').update(code_verifier).digest('base64url'),
      code_challenge_method: 'S256',
      ...changes,
    }).filter(([, value]) => value !== undefined)
    return {
      url: `${base}/authorize?${new URLSearchParams(parameters)}`,
      exchange: (code, form, headers) =>
        post(
          'token',
          { grant_type: 'authorization_code', client_id, code, code_verifier, ...form },
          headers,
        ),
    }
  }

  return {
    post,
    register,
    request,
    newClient: async (...registration) => (await register(...registration)).body.client_id,
    refresh: (client_id, refresh_token, form) =>
      post('token', { grant_type: 'refresh_token', client_id, refresh_token, ...form }),
    userinfo: (token) =>
      answerOf(fetch(`${base}/userinfo`, { headers: { authorization: `Bearer ${token}` } })),
    /** The whole flow, for a client that has registered. */
    async tokens(client_id, changes, email) {
      const { url, exchange } = request(client_id, changes)
      const page = (await visit(url)).location ?? url
      return (await exchange((await consent(sandbox, page, email)).answer.code)).body
    },
  }
}

/** What an MCP client keeps while it signs in. `opened` is where it would send the browser. */
export function memoryProvider(redirectUrl = CALLBACK) {
  const saved = {}
  const keep = (name) => (value) => {
    saved[name] = value
  }
  return {
    saved,
    redirectUrl,
    clientMetadata: {
      client_name: 'Desk',
      redirect_uris: [redirectUrl],
      grant_types: ['authorization_code', 'refresh_token'],
      token_endpoint_auth_method: 'none',
    },
    clientInformation: () => saved.client,
    saveClientInformation: keep('client'),
    tokens: () => saved.tokens,
    saveTokens: keep('tokens'),
    codeVerifier: () => saved.verifier,
    saveCodeVerifier: keep('verifier'),
    discoveryState: () => saved.discovery,
    saveDiscoveryState: keep('discovery'),
    redirectToAuthorization: keep('opened'),
  }
}
