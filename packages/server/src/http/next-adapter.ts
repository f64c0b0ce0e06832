import type { MaybePromise } from '@solvapay/core'
import type { ToolArgs } from '@solvapay/mcp-core'
import { asSent, isErrorValue } from '@solvapay/mcp-core/internal'
import type { BusinessLogic, RequestContext, RequestOptions } from '../payable/options.js'
import type { Seller } from '../payable/seller.js'
import { bodyArgs, readJson } from './body.js'
import { asResponse, deliverResponse, settleAnswer } from './deliver.js'
import { failureOf, failureResponse } from './failures.js'

/** A route's second argument. Next.js gives a route its path parameters, as a promise since version 15. */
export interface RouteContext {
  params?: MaybePromise<object | undefined>
}

/** A paid route on `Request` and `Response`. */
export interface NextHandler<Incoming> {
  (request: Incoming, context?: RouteContext): Promise<Response>
  // Next.js checks a route by its last signature, and some versions refuse an optional context.
  (request: Incoming, context: { params: Promise<object> }): Promise<Response>
}

/** The options of `payable().next`. */
export interface NextAdapterOptions<Args, Result, Incoming> extends RequestOptions<Args, Incoming> {
  /** The default merges the JSON body, the query and the path parameters. Later ones win. */
  extractArgs?: ((request: Incoming, context?: RouteContext) => MaybePromise<Args>) | undefined
  /** Turns the function's return value into a `Response`, a stream, or other data. */
  transformResponse?: ((result: Result) => unknown) | undefined
}

export function nextHandler<Args, Result, Incoming extends Request>(
  seller: Seller,
  logic: BusinessLogic<Args, Result, RequestContext<Incoming>>,
  options: NextAdapterOptions<Args, Result, Incoming>,
): NextHandler<Incoming> {
  const { extractArgs = defaultArgs, transformResponse = (result) => result } = options

  async function serve(request: Incoming, context: RouteContext | undefined): Promise<Response> {
    const readArgs = () => extractArgs(request, context)
    const sale = await seller.holdForRequest(options, logic.name, request, readArgs)
    const { hold } = sale
    const { customerRef, limits } = hold
    const { signal } = request
    try {
      signal.throwIfAborted()
      const result = await logic(hold.args as Args, { customerRef, limits, request, signal })
      const value = await transformResponse(result)
      const succeeded = !isErrorValue(result) && !isErrorValue(value)
      const given = asResponse(value)
      if (given && succeeded) return await deliverResponse(sale, given, request)

      const response = given ?? Response.json(asSent(value))
      await settleAnswer(sale, succeeded, signal)
      return response
    } catch (error) {
      await hold.release()
      throw error
    }
  }

  return (request: Incoming, context?: RouteContext) =>
    serve(request, context).catch((error) =>
      failureResponse(failureOf(error, seller.parts.logger, request.signal)),
    )
}

async function defaultArgs(request: Request, context?: RouteContext): Promise<ToolArgs> {
  const isJson = /[/+]json\b/i.test(request.headers.get('content-type') ?? '')
  // From a copy, so that the function can still read the body itself.
  const body = isJson && !request.bodyUsed ? await readJson(request.clone()) : undefined
  const query = Object.fromEntries(new URL(request.url).searchParams)
  return { ...bodyArgs(body), ...query, ...(await context?.params) }
}
