import { APIError, APIServerError, SolvaPayError } from '@solvapay/core'
import * as z from 'zod'
import type { ToolResult } from './results.js'

const COULD_NOT_SERVE = 'A tool could not be served.'

/** Is told what only the merchant can mend. `console` is one. */
export interface FaultLogger {
  warn(message: string, fields?: Record<string, unknown>): void
  error(message: string, fields?: Record<string, unknown>): void
}

/** An error as a tool result. One that is not the caller's doing is also logged. */
export function toolErrorResult(thrown: unknown, logger?: FaultLogger): ToolResult {
  const error = reportFault(thrown, logger)
  const text = error instanceof z.ZodError ? z.prettifyError(error) : messageOf(error)
  const code = error instanceof SolvaPayError ? error.code : undefined
  return {
    isError: true,
    content: [{ type: 'text', text }],
    structuredContent: { error: text, status: statusOf(error), ...(code && { code }) },
  }
}

/**
 * Gives the error that a tool's caller may see, and logs one that is not their doing. An MCP server
 * sends what a tool throws to the model, and tells nobody else.
 */
export function reportFault(error: unknown, logger: FaultLogger = console): unknown {
  if (isCallersDoing(error)) return error

  const logged = { error: String(error) }
  if (!(error instanceof APIError)) {
    logger.error(COULD_NOT_SERVE, logged)
    return error
  }

  const { code, status, requestId } = error
  logger.error(COULD_NOT_SERVE, { ...logged, code, status, requestId })
  // The backend's own words are about the merchant's key, or about its insides.
  const message = `The billing platform could not serve this call (HTTP ${status}).`
  return new APIServerError(message, { status: 502, code, requestId, cause: error })
}

function isCallersDoing(error: unknown): boolean {
  const status = statusOf(error)
  const isAboutTheKey = error instanceof APIError && (status === 401 || status === 403)
  return status >= 400 && status < 500 && !isAboutTheKey
}

function statusOf(error: unknown): number {
  if (error instanceof z.ZodError) return 400
  if (!(error instanceof SolvaPayError)) return 500
  return error.code === 'unauthenticated' ? 401 : (error.status ?? 500)
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error)
}
