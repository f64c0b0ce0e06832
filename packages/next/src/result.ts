import { type ErrorResult, isErrorResult } from '@solvapay/server'
import { NextResponse } from 'next/server.js'

/** The response that a helper gives in place of its data. */
export type ErrorResponse = NextResponse<Omit<ErrorResult, 'status'>>

/** The data, or the response to return in its place. */
export type HelperResult<Data> = Promise<Data | ErrorResponse>

export function errorResponse({ status, ...body }: ErrorResult): ErrorResponse {
  return NextResponse.json(body, { status })
}

/** A route function whose failure is a `NextResponse`. */
export function helper<Args extends unknown[], Data>(
  route: (...args: Args) => Promise<Data | ErrorResult>,
): (...args: Args) => HelperResult<Data> {
  return async (...args) => {
    const result = await route(...args)
    return isErrorResult(result) ? errorResponse(result) : result
  }
}
