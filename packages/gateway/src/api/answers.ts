// What the platform answers, in AgentVend's spelling. On our platform, money is in credits.

/** Whose a good service key is, and their plan. */
export interface ServiceKeyValidation {
  valid: true
  /** The customer's reference. */
  userId: string
  serviceId: string
  serviceKeyId: string
  plan: string | null
  roles: string[]
  /** False for a good key whose owner has no plan. */
  subscriptionActive: boolean
  billingModelType?: string | null
  measurementType?: string | null
  unitLabel?: string | null
}

/** Whether some units could be used, and what they would cost. */
export interface UsageEstimate {
  wouldAllow: boolean
  sufficientCredits: boolean
  wouldExceedCap: boolean
  /** 200 if it is allowed, 429 if it would pass a spend cap, and otherwise 403. */
  httpStatus: number
  estimatedCost?: number | null
  /** Before the charge. */
  remainingCredits?: number | null
  /** After the charge. */
  remainingSpendingCap?: number | null
  billingModelType?: string | null
  measurementType?: string | null
  unitLabel?: string | null
  breakdown?: UsageBreakdown | null
}

/** How an estimate's units divide between the allowance and the wallet. */
export interface UsageBreakdown {
  unitsUsed: number
  baseUnitsUsed: number
  overageUnits: number
  chargeableOverageUnits: number
  surplusOverageUnits: number
  overageCost: number
  totalOverageCost: number
  unitsRemaining?: number | null
  remainingSpendingCap?: number | null
  totalUnitsUsedThisCycle?: number | null
  isOverLimit: boolean
  isOverage: boolean
  isOverageAllowed: boolean
}

/** The platform's answer to a usage report. */
export interface ReportReceipt {
  status: string
  /** Says why a report was not charged. */
  warning?: string
  isOverLimit: boolean
  remainingRequestsPerPeriod?: number
  remainingTimeUnitsPerPeriod?: number
  remainingSpendingCap?: number
  overageRate?: number
}

/** A job that the gateway has taken on. */
export interface AcceptedJob {
  status: 'ACCEPTED'
  requestId: string
  callbackUrl: string
  /** The route of the job's status. */
  progressUrl: string
}

/** How a job stands. */
export type JobState = 'PENDING' | 'RUNNING' | 'COMPLETED' | 'FAILED' | 'ERROR'

/** How far a job has come. */
export interface RequestStatus {
  requestId: string
  status: JobState
  startTime: string
  currentStage: string | null
  percentageComplete: number
  errorMessage: string | null
  elapsedHours: number
  currentCost: number
}

/** The outcome of a call or a job. */
export interface RequestResult {
  requestId: string
  status: JobState
  /** Null until a job completes. */
  result: string | null
  /** Present if `result` stands for bytes that are not UTF-8. */
  encoding?: 'base64'
  contentType: string | null
  resultUrl?: string
  /** In bytes. */
  size: number
  completedAt: string | null
  errorMessage?: string
}

/** Why a call was not served. It cost nothing. */
export interface GatewayRefusal {
  /** Such as `invalid_service_key`, `insufficient_credits` or `service_error`. */
  code: string
  message: string
  /** Where a person can mend a refusal for lack of funds. */
  checkoutUrl?: string
  /** In seconds. */
  retryAfter?: number
  /** What the backend said, if it blamed the request. */
  details?: string
}
