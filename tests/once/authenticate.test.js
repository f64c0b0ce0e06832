import { createSolvaPay, getAuthenticatedUserCore, signForwardedUser } from '@solvapay/server'
import { exportJWK, generateKeyPair, SignJWT, UnsecuredJWT } from 'jose'
import { expect, onTestFinished, test, vi } from 'vitest'
import { serve } from '../support/network.js'
import { recordingLogger } from '../support/sandbox.js'
import { bearer, JWT_SECRET, requestWith, setVariables, tokenFor } from '../support/users.js'

/** The user's id, or the status of the refusal. */
async function whoIs(headers, options) {
  const result = await getAuthenticatedUserCore(requestWith(headers), options)
  return result.userId ?? result.status
}

test.each(['SOLVAPAY_JWT_SECRET', 'SUPABASE_JWT_SECRET', 'OAUTH_JWKS_SECRET'])(
  'with %s, only a live token signed with it names a user',
  async (variable) => {
    setVariables({ [variable]: JWT_SECRET })
    const unsigned = new UnsecuredJWT({ sub: 'ann' }).encode()
    const endless = await new SignJWT({ sub: 'ann' })
      .setProtectedHeader({ alg: 'HS256' })
      .sign(Buffer.from(JWT_SECRET))

    expect(await whoIs({ ...(await bearer('ann')), 'x-user-id': 'bob' })).toBe('ann')
    for (const headers of [
      { 'x-user-id': 'ann', 'x-customer-ref': 'ann' },
      { 'x-solvapay-user': await tokenFor('ann') },
      { authorization: `Bearer ${unsigned}` },
      { authorization: 'Bearer nonsense' },
      await bearer('ann', { secret: 'another' }),
      await bearer('ann', { expires: '1 minute ago' }),
      { authorization: `Bearer ${endless}` },
      await bearer(undefined),
      await bearer('anonymous'),
    ]) {
      expect(await whoIs(headers), JSON.stringify(headers)).toBe(401)
    }
  },
)

test('with no secret there is no built-in one, and a token is not merely decoded', async () => {
  const result = await getAuthenticatedUserCore(requestWith(await bearer('ann')))
  expect(result).toMatchObject({ status: 401, details: expect.stringContaining('JWT_SECRET') })
})

test('OAUTH_ISSUER and OAUTH_CLIENT_ID are checked', async () => {
  setVariables({ OAUTH_JWKS_SECRET: JWT_SECRET, OAUTH_ISSUER: 'us', OAUTH_CLIENT_ID: 'app' })
  expect(await whoIs(await bearer('ann', { iss: 'us', aud: 'app' }))).toBe('ann')
  expect(await whoIs(await bearer('ann', { iss: 'them', aud: 'app' }))).toBe(401)
  expect(await whoIs(await bearer('ann', { iss: 'us', aud: 'other' }))).toBe(401)
})

test('the email and name come from the token, unless they are declined', async () => {
  const claims = { email: 'ann@example.com', user_metadata: { full_name: 'Ann' } }
  const request = requestWith(await bearer('ann', claims))
  const user = (options) => getAuthenticatedUserCore(request, { jwtSecret: JWT_SECRET, ...options })

  expect(await user()).toEqual({ userId: 'ann', email: 'ann@example.com', name: 'Ann' })
  expect(await user({ includeEmail: false })).toEqual({ userId: 'ann', email: null, name: 'Ann' })
})

test('getUser has the last word', async () => {
  const options = (user) => ({ jwtSecret: JWT_SECRET, getUser: async () => user })
  expect(await whoIs(await bearer('ann'), options('bob'))).toBe('bob')
  expect(await whoIs(await bearer('ann'), options(null))).toBe(401)
})

test('a forwarded user is believed only under the same secret', async () => {
  const headers = { 'x-solvapay-user': await signForwardedUser({ userId: 'ann' }, 'ours') }
  expect(await whoIs(headers, { forwardingSecret: 'ours' })).toBe('ann')
  expect(await whoIs(headers, { forwardingSecret: 'theirs' })).toBe(401)
  expect(await whoIs(headers)).toBe(401)
})

test('keys from a JWKS URL are fetched once, and their outage is not a 401', async () => {
  const [ours, theirs] = await Promise.all([generateKeyPair('ES256'), generateKeyPair('ES256')])
  const keys = [await exportJWK(ours.publicKey)]
  let fetches = 0
  const issuer = await serve((request, response) => {
    if (request.url === '/down') return response.writeHead(503).end()
    fetches++
    response.end(JSON.stringify({ keys }))
  })
  onTestFinished(issuer.close)

  const auth = { jwksUrl: issuer.url, audience: 'app' }
  const logger = recordingLogger()
  const solvaPay = createSolvaPay({ apiKey: 'key', apiBaseUrl: issuer.url, auth, logger })
  async function signedBy({ privateKey }, aud, claims = { exp: Date.now() / 1000 + 300 }) {
    const token = new SignJWT({ sub: 'ann', aud, ...claims }).setProtectedHeader({ alg: 'ES256' })
    return { authorization: `Bearer ${await token.sign(privateKey)}` }
  }

  expect(await whoIs(await signedBy(ours, 'app'), { solvaPay })).toBe('ann')
  expect(await whoIs(await signedBy(ours, 'other'), { solvaPay })).toBe(401)
  expect(await whoIs(await signedBy(theirs, 'app'), { solvaPay })).toBe(401)
  expect(await whoIs(await bearer('ann', { aud: 'app' }), { solvaPay })).toBe(401)
  expect(await whoIs(await signedBy(ours, 'app', {}), { solvaPay })).toBe(401)
  expect(fetches).toBe(1)

  // The SDK keeps nothing outside a `solvaPay`.
  expect(await whoIs(await signedBy(ours, 'app'), auth)).toBe('ann')
  expect(await whoIs(await signedBy(ours, 'app'), auth)).toBe('ann')
  expect(fetches).toBe(3)

  const jwksUrl = `${issuer.url}/down`
  expect(await whoIs(await signedBy(ours, 'app'), { solvaPay, jwksUrl })).toBe(500)
})

test('keys are not fetched over plain http from another machine', async () => {
  const fetch = vi.spyOn(globalThis, 'fetch').mockRejectedValue(new Error('No request is meant'))
  onTestFinished(() => fetch.mockRestore())
  const auth = { jwksUrl: 'http://keys.invalid/jwks.json' }
  const { authenticate } = createSolvaPay({ apiKey: 'key', apiBaseUrl: 'http://127.0.0.1:9', auth })

  await expect(authenticate(requestWith(await bearer('ann')))).rejects.toMatchObject({
    code: 'invalid_option',
    message: expect.stringContaining('https'),
  })
  expect(fetch).not.toHaveBeenCalled()
})
