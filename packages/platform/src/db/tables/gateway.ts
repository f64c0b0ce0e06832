import type { Job, Service } from '@solvapay/core'
import type { Json } from './json.js'

export interface GatewayTables {
  services: ServiceRow
  jobs: JobRow
}

/** A merchant's HTTP backend, behind the gateway. */
export interface ServiceRow {
  id: string
  productRef: string
  /** Kept readable, since the gateway signs with it. */
  secret: string
  settings: Json
  /** The last that a job was given. No two of a service's jobs have the same. */
  lastTimestamp: number
  createdAt: number
  deletedAt: number | null
}

export interface JobRow {
  id: string
  serviceId: string
  endpointId: string
  customerRef: string
  status: Job['status']
  /** The service's, when the job was accepted. */
  pricing: Service['pricing']
  /** Tells a repeat of the request that made it from another request with the same key. */
  fingerprint: string
  /** What the backend is to be sent. Erased once it has accepted. */
  request: Json | null
  /** What its progress and completion must be signed with. */
  timestamp: number
  /** In real time: when it may next be sent. Null once the backend has it. */
  dispatchDueAt: number | null
  attempts: number
  progress: Json
  result: Json | null
  credits: number
  createdAt: number
  endedAt: number | null
  /** When it fails, or once it has ended, when it is erased. */
  dueAt: number
}
