import type { MaybePromise } from '@solvapay/core'
import type { ToolArgs } from '@solvapay/mcp-core'
import { asSent, isErrorValue } from '@solvapay/mcp-core/internal'
import type { BusinessLogic, RequestContext, RequestOptions } from '../payable/options.js'
import type { Seller } from '../payable/seller.js'
import { bodyArgs } from './body.js'
import { asResponse, deliverResponse, settleAnswer } from './deliver.js'
import { failureOf } from './failures.js'
import { type HttpReply, type HttpRequest, NodeReply } from './node-reply.js'

/** The second argument of a function under `payable().http`. */
export interface HttpContext<Incoming, Reply> extends RequestContext<Incoming> {
  /** For a status or headers. A function that pipes its own answer into this returns it. */
  reply: Reply
}

/** The options of `payable().http`. */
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
      const succeeded = !isErrorValue(result) && !isErrorValue(value)

      // The function is writing its own answer, so only the connection can tell how that ends.
      if (raw.headersSent || value === reply || value === raw) {
        await out.closed
        const isOwed = chargeIfCancelled && signal.aborted && raw.statusCode < 400
        return await (out.delivered || isOwed ? hold.capture() : hold.release())
      }
      const response = asResponse(value, { status: raw.statusCode })
      if (response && succeeded) {
        const caller = { method: request.method, signal }
        return await out.send(await deliverResponse(sale, response, caller))
      }
      const body = response ?? asSent(value)
      await settleAnswer(sale, succeeded && !(raw.statusCode >= 400), signal)
      return await (response ? out.send(response) : out.json(body))
    } catch (error) {
      // A function that writes its own answer is apt to throw when its caller hangs up part way.
      await (out.delivered ? hold.capture() : hold.release())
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

function defaultArgs({ body, params, query }: HttpRequest): ToolArgs {
  return { ...bodyArgs(body), ...Object(params), ...Object(query) }
}
