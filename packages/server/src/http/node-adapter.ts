import type { MaybePromise } from '@solvapay/core'
import { asSent, isErrorValue, runHeld, type ToolArgs } from '@solvapay/mcp-core'
import type { BusinessLogic, RequestContext, RequestOptions } from '../payable/options.js'
import type { Sale, Seller } from '../payable/seller.js'
import { bodyArgs } from './body.js'
import { asResponse, deliverResponse } from './deliver.js'
import { failureOf } from './failures.js'
import { type HttpReply, type HttpRequest, NodeReply } from './node-reply.js'

export interface HttpContext<Incoming, Reply> extends RequestContext<Incoming> {
  /** For a status or headers. A function that pipes its own answer into this returns it. */
  reply: Reply
}

export interface HttpAdapterOptions<Args, Result, Incoming, Reply>
  extends RequestOptions<Args, Incoming> {
  /** The default merges the parsed body, the path parameters and the query. Later ones win. */
  extractArgs?: ((request: Incoming) => MaybePromise<Args>) | undefined
  /** Turns the function's return value into a `Response`, a stream, or other data. */
  transformResponse?: ((result: Result, reply: Reply) => unknown) | undefined
}

export function httpHandler<Args, Result, Incoming extends HttpRequest, Reply extends HttpReply>(
  seller: Seller,
  logic: BusinessLogic<Args, Result, HttpContext<Incoming, Reply>>,
  options: HttpAdapterOptions<Args, Result, Incoming, Reply>,
): (request: Incoming, reply: Reply) => Promise<unknown> {
  const { extractArgs = defaultArgs, transformResponse = (result) => result } = options

  async function serve(request: Incoming, reply: Reply, out: NodeReply): Promise<unknown> {
    const readArgs = () => extractArgs(request)
    const sale = await seller.holdForRequest(options, logic.name, request, readArgs)
    const { hold, chargeIfCancelled } = sale
    const { customerRef, limits } = hold
    const { raw, hangUp: signal } = out
    try {
      signal.throwIfAborted()
      const result = await logic(hold.args as Args, { customerRef, limits, request, reply, signal })
      const value = await transformResponse(result, reply)
      if (raw.headersSent || value === reply || value === raw) {
        await out.closed
        return await settleOwnAnswer(sale, out)
      }
      const succeeded = !isErrorValue(result) && !isErrorValue(value)
      const response = asResponse(value, { status: raw.statusCode })
      if (response && succeeded) {
        const caller = { method: request.method, signal }
        return await out.send(await deliverResponse(sale, response, caller))
      }
      const body = await runHeld(hold, { signal, chargeIfCancelled }, async () => ({
        value: response ?? asSent(value),
        succeeded: succeeded && !(raw.statusCode >= 400),
      }))
      return await (response ? out.send(response) : out.json(body))
    } catch (error) {
      // A function that was writing its own answer fails when its caller hangs up, having been heard.
      if (signal.aborted && raw.headersSent) await settleOwnAnswer(sale, out)
      await hold.release()
      throw error
    }
  }

  return async (request, reply) => {
    const out = new NodeReply(reply)
    try {
      return await serve(request, reply, out)
    } catch (error) {
      const { status, body } = failureOf(error, seller.parts.logger, out.hangUp)
      if (!out.raw.headersSent) return out.json(body, status)
      // Too late for a status. A broken connection is the only way to say that the answer is partial.
      if (!out.raw.writableEnded) out.raw.destroy()
      return undefined
    }
  }
}

/** Ends the hold for an answer that the function wrote itself, once its connection has closed. */
function settleOwnAnswer({ hold, chargeIfCancelled }: Sale, { raw }: NodeReply): Promise<void> {
  const heard = raw.headersSent || chargeIfCancelled
  return heard && raw.statusCode < 400 && !raw.errored ? hold.capture() : hold.release()
}

function defaultArgs({ body, params, query }: HttpRequest): ToolArgs {
  return { ...bodyArgs(body), ...Object(params), ...Object(query) }
}
