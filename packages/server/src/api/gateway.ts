import type {
  Job,
  JobInput,
  Service,
  ServiceInput,
  ServiceKey,
  ServiceKeyInput,
  StartedJob,
} from '@solvapay/core'
import type { Idempotent, Requests } from './requests.js'
import { path } from './transport.js'

export interface GatewayApi {
  /** Puts a backend behind the gateway. Only this answer has its secret. */
  createService(input: Idempotent<ServiceInput>): Promise<Service & { serviceSecret: string }>
  /** Only this answer has the key. */
  createServiceKey(input: Idempotent<ServiceKeyInput>): Promise<ServiceKey & { key: string }>
  /** Starts a job, which is charged when it completes. A refusal has `limits` and no `job`. */
  startJob(input: Idempotent<JobInput>): Promise<StartedJob>
  /** With `customerRef`, another customer's job is not found. */
  getJob(input: { requestId: string; customerRef?: string | undefined }): Promise<Job>
}

export function gatewayApi({ get, post }: Requests): GatewayApi {
  return {
    createService: (input) => post('/services', input),
    createServiceKey: (input) => post('/service-keys', input),
    startJob: (input) => post('/jobs', input),
    getJob: async ({ requestId, customerRef }) => get(path`/jobs/${requestId}`, { customerRef }),
  }
}
