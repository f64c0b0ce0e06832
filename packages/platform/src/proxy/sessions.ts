import { createHmac } from 'node:crypto'
import { isSameDigest } from '@solvapay/core/client'
import type { ProjectRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import type { License } from '../licenses/license.js'

// The server behind the proxy cannot tell customers apart, so its session ids go out with a seal
// that only fits the customer who opened them.

export function sealSession(project: ProjectRow, license: License, sessionId: string): string {
  const seal = createHmac('sha256', project.sessionSecret)
    .update(`${license.customerRef}/${sessionId}`)
    .digest('base64url')
  return `${sessionId}.${seal}`
}

export function openSession(project: ProjectRow, license: License, sealed: string): string {
  const sessionId = sealed.slice(0, sealed.lastIndexOf('.'))
  if (isSameDigest(sealed, sealSession(project, license, sessionId))) return sessionId
  throw new RequestError(404, 'session_not_found', 'Session not found. Start a new one.')
}
