import * as z from 'zod'
import { MAX_UNITS } from '../money/units.js'
import {
  anyJson,
  identifier,
  isoTime,
  pageFields,
  pageQuery,
  text,
  units,
  webUrl,
} from './fields.js'
import { holdTtlMs } from './holds.js'
import { limits } from './limits.js'

// With the secret key.

const endpoint = z.object({
  id: z.string().regex(/^[\w-][\w.-]{0,63}$/, 'Must be up to 64 letters, digits, _, . and -'),
  url: webUrl,
})

const serviceSettings = z.object({
  name: text(256).trim().min(1).optional(),
  endpoints: z
    .array(endpoint)
    .min(1)
    .max(100)
    .refine((all) => new Set(all.map(({ id }) => id)).size === all.length, 'Two have the same id'),
  /** `reported` charges what the backend names, and holds `holdUnits` while a call runs. */
  pricing: z.enum(['per-request', 'reported']),
  holdUnits: units.refine((value) => value > 0, 'Must be above 0'),
  measurementType: z.enum(['PER_REQUEST', 'PER_TIME_UNIT', 'PER_TOKEN', 'PER_BYTE']),
  unitLabel: z.string().regex(/^[!-~]([ -~]{0,62}[!-~])?$/, 'Must be up to 64 ASCII characters'),
  signingVersion: z.literal([1, 2]),
  /** Gives callers the backend's own answer, in place of a result that wraps it. */
  rawResponses: z.boolean(),
  /** The longest that the backend may be silent. */
  timeoutMs: z.int().min(100).max(900_000),
  /** The longest that a job may take. */
  jobTimeoutMs: holdTtlMs,
})

/** The schema of `ServiceChanges`. */
export const serviceChanges = z.strictObject(serviceSettings.partial().shape)
/** The schema of `ServiceInput`. */
export const serviceInput = serviceChanges.extend({
  productRef: identifier,
  endpoints: serviceSettings.shape.endpoints,
})

/** The schema of `Service`. */
export const service = serviceSettings.extend({
  serviceId: z.string(),
  /** Only in the answer that makes or replaces it. */
  serviceSecret: z.string().optional(),
  productRef: z.string(),
  createdAt: isoTime,
})
/** A page of services. */
export const serviceList = z.object({ services: z.array(service), ...pageFields })

/** The schema of `ServiceKeyInput`. */
export const serviceKeyInput = z.object({
  customerRef: identifier,
  serviceId: identifier,
  name: text(100).trim().min(1).optional(),
})

/** The schema of `ServiceKey`. */
export const serviceKey = z.object({
  reference: z.string(),
  /** Only in the answer that makes it. */
  key: z.string().optional(),
  name: z.string().optional(),
  last4: z.string(),
  customerRef: z.string(),
  serviceId: z.string(),
  createdAt: isoTime,
  revokedAt: isoTime.optional(),
})
/** Which service keys to list. */
export const serviceKeyQuery = pageQuery.extend({
  customerRef: identifier.optional(),
  serviceId: identifier.optional(),
})
/** A page of service keys. */
export const serviceKeyList = z.object({ serviceKeys: z.array(serviceKey), ...pageFields })

/** The schema of `JobInput`. */
export const jobInput = z.object({
  customerRef: identifier,
  serviceId: identifier,
  endpointId: identifier,
  payload: anyJson.optional(),
  /** The name that the ledger gives the charge. The default is the endpoint's id. */
  tool: identifier.optional(),
})

/** The schema of `Job`. */
export const job = z.object({
  requestId: z.string(),
  serviceId: z.string(),
  status: z.enum(['PENDING', 'RUNNING', 'COMPLETED', 'FAILED']),
  startTime: isoTime,
  currentStage: z.string().nullable(),
  percentageComplete: z.number(),
  errorMessage: z.string().nullable(),
  elapsedHours: z.number(),
  /** In credits. It is 0 until the job completes. */
  currentCost: z.int(),
  result: z.string().nullable(),
  contentType: z.string().nullable(),
  resultUrl: z.string().optional(),
  /** Of the result, in bytes. */
  size: z.int(),
  completedAt: isoTime.nullable(),
})

/** A refusal has `limits` and no `job`. */
export const startedJob = z.object({ job: job.optional(), limits: limits.optional() })

// With a service's secret or key, in AgentVend's spelling.

/** What a backend measured. It is rounded to six decimals, since a refusal would lose the charge. */
const measured = z.number().min(0).max(MAX_UNITS)
const estimatedUnits = measured.positive()

/** Asks whose a service key is. */
export const serviceKeyCheck = z.object({
  serviceKey: identifier,
  serviceId: identifier.optional(),
  serviceSecret: identifier.optional(),
})
/** Asks what some units would cost a service key's owner. */
export const keyEstimateInput = serviceKeyCheck.extend({ estimatedUnits })
/** Asks what some units would cost a user who is signed in. */
export const userEstimateInput = z.object({
  userId: identifier,
  serviceId: identifier,
  estimatedUnits,
})

/** Units that a backend charges a user for. */
export const usageReport = z.object({
  userId: identifier,
  serviceId: identifier,
  unitsUsed: measured,
  /** Makes a retry safe. */
  id: text(128).min(1).optional(),
})

/** A backend's report of how far a job has come. */
export const jobProgress = z.object({
  stage: z.string(),
  percentageComplete: z.number().min(0).max(100),
  errorMessage: z.string().optional(),
})

/** A backend's report that a job has ended. */
export const jobCompletion = z.object({
  status: z.string().trim().min(1),
  result: anyJson.optional(),
  resultUrl: text(2048).optional(),
  contentType: text(256).optional(),
  errorMessage: z.string().optional(),
  units: measured.default(0),
})

/** Where a service is, and how its calls are signed and charged. */
export type ServiceSettings = z.infer<typeof serviceSettings>
/** The settings of a service that are to change. */
export type ServiceChanges = z.infer<typeof serviceChanges>
/** A new service's product and settings. */
export type ServiceInput = z.infer<typeof serviceInput>
/** A backend behind the gateway. */
export type Service = z.infer<typeof service>
/** A customer's key for a service. */
export type ServiceKey = z.infer<typeof serviceKey>
/** Who a service key is for, and what it opens. */
export type ServiceKeyInput = z.infer<typeof serviceKeyInput>
/** The job to start, and who pays for it. */
export type JobInput = z.infer<typeof jobInput>
/** Long work that the gateway has handed to a service. */
export type Job = z.infer<typeof job>
/** A job that has started, or the limits that refused it. */
export type StartedJob = z.infer<typeof startedJob>
