import { type Job, NotFoundError } from '@solvapay/core'
import {
  type CustomerRefResult,
  type FaultLogger,
  type ToolDescriptor,
  type ToolExtra,
  type ToolResult,
  toolErrorResult,
} from '@solvapay/mcp-core'
import { identifyCaller, literal, narrated, readExtra } from '@solvapay/mcp-core/internal'
import * as z from 'zod'
import { reportOn } from './report.js'

export interface JobReader {
  ensureCustomer(identity: string): Promise<string>
  getJob(input: { requestId: string; customerRef: string }): Promise<Job>
  logger?: FaultLogger | undefined
}

export interface ResultToolOptions {
  solvaPay: JobReader
  /** The service that does the work. */
  serviceId: string
  /** Names the customer when no verified token does. Pass the one that the MCP server has. */
  getCustomerRef?: ((extra?: ToolExtra) => CustomerRefResult) | undefined
  /** The default is `get_job_result`. Each service on one server needs its own. */
  resultToolName?: string | undefined
}

const input = z.object({
  requestId: z.string().min(1).max(256).describe('From the tool that started the job'),
})

export function resultTool(options: ResultToolOptions): ToolDescriptor {
  const { solvaPay, serviceId, getCustomerRef, resultToolName: name = 'get_job_result' } = options

  async function ownJob(identity: string, requestId: string): Promise<Job> {
    const customerRef = await solvaPay.ensureCustomer(identity)
    const job = await solvaPay.getJob({ requestId, customerRef })
    if (job.serviceId === serviceId) return job
    const message = 'This job was started by a tool of another service.'
    throw new NotFoundError(message, { code: 'request_not_found', status: 404 })
  }

  return {
    name,
    title: 'Get the result of a job',
    description:
      'Gives the result of a job that another tool started, or how far it has come and when to ask again. It is free.',
    inputSchema: input.shape,
    inputObject: input,
    annotations: { readOnlyHint: true, idempotentHint: true, openWorldHint: true },
    async handler(args, given) {
      try {
        const extra = readExtra(given)
        const identity = await identifyCaller({
          extra,
          getCustomerRef: getCustomerRef && (() => getCustomerRef(extra)),
          optionOf: 'createJobs',
        })
        const job = await ownJob(identity, input.parse(args).requestId)
        if (job.status === 'COMPLETED') return completed(job)
        if (job.status === 'FAILED') return failed(job)
        const report = reportOn(job, name)
        return narrated(report.message, report)
      } catch (error) {
        return toolErrorResult(error, solvaPay.logger)
      }
    },
  }
}

/** The result is a block of its own, so that it reaches the model exactly as the service wrote it. */
function completed({ requestId, status, result, contentType, resultUrl }: Job): ToolResult {
  const message = `The job has completed.${resultUrl ? ` Its result is at ${resultUrl}` : ''}`
  const texts = result ? [message, result] : [message]
  return {
    content: texts.map((text) => ({ type: 'text', text })),
    structuredContent: { requestId, status, message, result, contentType, resultUrl },
  }
}

function failed({ requestId, status, errorMessage }: Job): ToolResult {
  const message = `The job failed, and was not charged. ${literal(errorMessage ?? '')}`.trim()
  return { ...narrated(message, { requestId, status, errorMessage }), isError: true }
}
