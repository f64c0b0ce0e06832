import { invalidOption, type JobInput, type StartedJob } from '@solvapay/core'
import { retryWithin } from '@solvapay/core/client'
import {
  buildPaywallGate,
  PaywallError,
  type ResponseContext,
  type ResponseResult,
  type ToolDescriptor,
} from '@solvapay/mcp-core'
import { type JobReport, reportOn } from './report.js'
import { type JobReader, type ResultToolOptions, resultTool } from './result-tool.js'

/** Room to repeat a request that timed out, within the minute that MCP clients wait by default. */
const START_TIMEOUT_MS = 45_000

/** The options of `createJobs`. */
export interface JobsOptions extends ResultToolOptions {
  /** What `createSolvaPay` returned. */
  solvaPay: JobReader & {
    startJob(input: JobInput & { idempotencyKey: string }): Promise<StartedJob>
  }
}

/** The options of `jobs.start`. */
export interface StartOptions {
  /** For one customer, the same key starts a job once. The default is a new one. */
  idempotencyKey?: string | undefined
}

/** Starts jobs from payable tools, and gives the tool that fetches their results. */
export interface Jobs {
  /** Starts a job for a payable tool's customer. Return what it gives from the handler. */
  start(
    ctx: ResponseContext<JobReport>,
    endpointId: string,
    payload?: unknown,
    options?: StartOptions,
  ): Promise<ResponseResult<JobReport>>
  /** The free tool that tells a customer how their job stands. Pass it to `registerTools`. */
  readonly resultTool: ToolDescriptor
}

/** Lets payable tools hand long work to a service, and be paid only when it completes. */
export function createJobs(options: JobsOptions): Jobs {
  const { solvaPay, serviceId } = options
  if (typeof solvaPay?.startJob !== 'function' || !serviceId) {
    throw invalidOption('createJobs needs a serviceId, and what createSolvaPay() returned.')
  }
  const tool = resultTool(options)

  return {
    resultTool: tool,
    async start(ctx, endpointId, payload, { idempotencyKey = crypto.randomUUID() } = {}) {
      // Nobody would learn the id of a job that is started for a cancelled call.
      ctx.signal.throwIfAborted()
      const customerRef = ctx.customer.ref
      const input = { customerRef, serviceId, endpointId, payload, idempotencyKey }
      const started = await retryWithin(START_TIMEOUT_MS, () => solvaPay.startJob(input))
      if (!started.job) throw gateFor(started, ctx.product.reference)

      const report = reportOn(started.job, tool.name)
      // The job has a hold of its own, so the call that starts it is free.
      return ctx.respond(report, { text: report.message, units: 0 })
    },
  }
}

function gateFor(
  { limits = { withinLimits: false, remaining: 0 } }: StartedJob,
  toolsProduct: string,
): PaywallError {
  const gate = buildPaywallGate(limits.product?.reference ?? toolsProduct, limits)
  return new PaywallError(gate.message, gate)
}
