import { APIError, SolvaPayError } from '@solvapay/core'
import { isRecord } from '@solvapay/core/client'
import * as z from 'zod'
import { type Logger, resolveLogger } from '../config.js'

/** A route's failure, fit to send to the user who asked. */
export interface ErrorResult {
  error: string
  status: number
  details?: string
}

/** Whether a route function failed. */
export function isErrorResult(value: unknown): value is ErrorResult {
  return isRecord(value) && typeof value.error === 'string' && typeof value.status === 'number'
}

/** What to tell a user about an error. One that is not their doing is a 500, and is logged. */
export function handleRouteError(
  error: unknown,
  operation: string,
  message = `${operation} failed`,
  logger: Logger = resolveLogger(),
): ErrorResult {
  if (error instanceof z.ZodError) {
    const problems = error.issues.map(
      (issue) => `${issue.path.join('.') || 'body'}: ${issue.message}`,
    )
    return { error: `Invalid request: ${problems.join('; ')}`, status: 400 }
  }
  if (error instanceof APIError) {
    // A 401 or a 403 from the backend is about the merchant's key, and not about this user.
    const { status = 500 } = error
    if (status >= 400 && status < 500 && status !== 401 && status !== 403) {
      return { error: error.message, status }
    }
  } else if (error instanceof SolvaPayError) {
    if (error.code === 'invalid_json') return { error: error.message, status: 400 }
    if (error.code === 'unauthenticated') {
      return { error: 'Unauthorized', status: 401, details: error.message }
    }
  }
  logger.error(message, { error: String(error) })
  return { error: message, status: 500 }
}
