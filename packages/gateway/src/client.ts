import { assertMaySend, duration, readEnv } from '@solvapay/core/client'
import type {
  ReportReceipt,
  RequestResult,
  RequestStatus,
  ServiceKeyValidation,
  UsageEstimate,
} from './api/answers.js'
import {
  type CompletionOptions,
  type CompletionStatus,
  type ProgressOptions,
  reportCompletion,
  reportProgress,
} from './api/callbacks.js'
import {
  type CoreOptions,
  estimateUsage,
  estimateUsageWithJwt,
  type KeyCheckOptions,
  validateServiceKey,
} from './api/checks.js'
import {
  type GatewayOptions,
  type InvokeOptions,
  type InvokeResult,
  invokeService,
} from './api/invoke.js'
import {
  getRequestResult,
  getRequestStatus,
  type WaitOptions,
  waitForResult,
} from './api/polling.js'
import type { ConnectionOptions } from './api/request.js'
import {
  type CorePrefix,
  checkedBaseUrl,
  type GatewayPrefix,
  type UsagePrefix,
  usageUrl,
} from './api/urls.js'
import { type ReportOptions, reportUsage } from './api/usage.js'
import { type ReceivedJob, readJob } from './received-job.js'
import * as settings from './settings.js'

/** The options of `AgentVendClient`. */
export interface AgentVendClientOptions
  extends ConnectionOptions,
    CorePrefix,
    GatewayPrefix,
    UsagePrefix {
  /** The default is `AGENTVEND_API_URL`, and then AgentVend's own service. */
  apiUrl?: string | undefined
  /** The default is `AGENTVEND_SERVICE_ID`, and then `AGENTVEND_AGENT_ID`. */
  serviceId?: string | undefined
  /** The default is `AGENTVEND_SERVICE_SECRET`, and then `AGENTVEND_AGENT_SECRET`. */
  serviceSecret?: string | undefined
}

/** The low-level functions, bound to one platform and one service's secret. */
export class AgentVendClient {
  static readonly DEFAULT_API_URL = settings.DEFAULT_API_URL
  static readonly DEFAULT_CORE_PATH_PREFIX = settings.DEFAULT_CORE_PATH_PREFIX
  static readonly DEFAULT_GATEWAY_PATH_PREFIX = settings.DEFAULT_GATEWAY_PATH_PREFIX
  static readonly DEFAULT_USAGE_PATH_PREFIX = settings.DEFAULT_USAGE_PATH_PREFIX
  static readonly ENV_API_URL = settings.ENV_API_URL
  static readonly ENV_SERVICE_ID = settings.ENV_SERVICE_ID
  static readonly ENV_SERVICE_SECRET = settings.ENV_SERVICE_SECRET
  static readonly ENV_AGENT_ID = settings.ENV_SERVICE_ID
  static readonly ENV_AGENT_SECRET = settings.ENV_SERVICE_SECRET

  readonly apiUrl: string
  readonly serviceId: string | undefined
  readonly #secret: string
  readonly #defaults: Omit<AgentVendClientOptions, 'apiUrl' | 'serviceSecret'>

  constructor({ apiUrl, serviceSecret, ...defaults }: AgentVendClientOptions = {}) {
    const url = apiUrl || readEnv(settings.ENV_API_URL) || settings.DEFAULT_API_URL
    this.apiUrl = checkedBaseUrl(url)
    this.serviceId = settings.resolveServiceId(defaults.serviceId)
    this.#secret = settings.resolveServiceSecret(serviceSecret)
    this.#defaults = { ...defaults, serviceId: this.serviceId }

    assertMaySend(this.apiUrl, [this.#secret], settings.AGENTVEND)
    if (defaults.timeoutMs !== undefined) duration('timeoutMs', defaults.timeoutMs, 1)
  }

  /** Whose a key is, or null if it is refused. An outage throws. */
  validateServiceKey(
    serviceKey: string,
    options?: KeyCheckOptions,
  ): Promise<ServiceKeyValidation | null> {
    return validateServiceKey(this.apiUrl, serviceKey, this.#secret, this.#with(options))
  }

  /** Whether a key's owner could use some units, and their cost. Null if the key is refused. */
  estimateUsage(
    serviceKey: string,
    units: number,
    options?: KeyCheckOptions,
  ): Promise<UsageEstimate | null> {
    return estimateUsage(this.apiUrl, serviceKey, this.#secret, units, this.#with(options))
  }

  /** The same for a user who is signed in. Null if the token is bad, or another user's. */
  estimateUsageWithJwt(
    jwt: string,
    userId: string,
    serviceId: string,
    units: number,
    options?: CoreOptions,
  ): Promise<UsageEstimate | null> {
    return estimateUsageWithJwt(this.apiUrl, jwt, userId, serviceId, units, this.#with(options))
  }

  /** Calls an endpoint, or with `async` starts a job. A refusal is a value; an outage throws. */
  invokeService<Async extends boolean = false>(
    method: string,
    serviceId: string,
    endpointId: string,
    serviceKey: string,
    options?: InvokeOptions<Async>,
  ): Promise<InvokeResult<Async>> {
    const merged = this.#with(options)
    return invokeService<Async>(this.apiUrl, method, serviceId, endpointId, serviceKey, merged)
  }

  /** Charges a user for units of a service whose pricing is `reported`. */
  reportUsage(
    userId: string,
    serviceId: string,
    units: number,
    options?: ReportOptions,
  ): Promise<ReportReceipt> {
    return reportUsage(this.apiUrl, userId, serviceId, units, this.#secret, this.#with(options))
  }

  /** The job in a verified request's parsed body, with URLs that lead to this client's platform. */
  readJob(body: unknown): ReceivedJob | null {
    return readJob(usageUrl(this.apiUrl, this.#defaults), body)
  }

  /** False if the job has already ended, so that the work can stop. */
  sendProgressUpdate(
    progressUrl: string,
    requestId: string,
    stage: string,
    percentageComplete: number,
    options?: ProgressOptions,
  ): Promise<boolean> {
    const merged = this.#with(options)
    return reportProgress(progressUrl, requestId, stage, percentageComplete, this.#secret, merged)
  }

  /** Ends a job. False if it had already ended the other way, as at its deadline. */
  sendCompletion(
    callbackUrl: string,
    requestId: string,
    status: CompletionStatus,
    options?: CompletionOptions,
  ): Promise<boolean> {
    return reportCompletion(callbackUrl, requestId, status, this.#secret, this.#with(options))
  }

  getRequestStatus(
    requestId: string,
    serviceKey: string,
    options?: GatewayOptions,
  ): Promise<RequestStatus> {
    return getRequestStatus(this.apiUrl, requestId, serviceKey, this.#with(options))
  }

  getRequestResult(
    requestId: string,
    serviceKey: string,
    options?: GatewayOptions,
  ): Promise<RequestResult> {
    return getRequestResult(this.apiUrl, requestId, serviceKey, this.#with(options))
  }

  /** Polls until a job has completed or failed. */
  waitForResult(
    requestId: string,
    serviceKey: string,
    options?: WaitOptions,
  ): Promise<RequestResult> {
    return waitForResult(this.apiUrl, requestId, serviceKey, this.#with(options))
  }

  /** A call's options beat the client's one by one. */
  #with<Options extends object>(options: Options | undefined): Options {
    const given = Object.entries(options ?? {}).filter(([, value]) => value !== undefined)
    return { ...this.#defaults, ...Object.fromEntries(given) } as Options
  }
}
