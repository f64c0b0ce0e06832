import { Counter, Gauge, Histogram, Registry } from 'prom-client'
import type { Context } from '../context.js'
import { type Backlog, readBacklog } from './backlog.js'
import { probe } from './probe.js'

/** Half of the time that Prometheus gives a scrape by default. */
const BACKLOG_TIMEOUT_MS = 5000
const LATENCY_BUCKETS = [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 10]

const BACKLOG_GAUGES: [Exclude<keyof Backlog, 'overdueSeconds'>, name: string, help: string][] = [
  ['openHolds', 'solvapay_open_holds', 'Holds that have not ended.'],
  ['pendingDeliveries', 'solvapay_pending_webhook_deliveries', 'Deliveries still to be tried.'],
  [
    'oldestDeliverySeconds',
    'solvapay_oldest_webhook_delivery_seconds',
    'The age of the oldest pending delivery.',
  ],
  ['queuedMail', 'solvapay_queued_mail', 'Messages still to be sent.'],
  ['pendingPayments', 'solvapay_pending_payments', 'Payments that have not ended.'],
  ['pendingRefunds', 'solvapay_pending_refunds', 'Refunds that have not ended.'],
]

/** Every label comes from a fixed set: a route is its pattern, and never the path that was asked for. */
interface ServedRequest {
  method: string
  route: string
  status: number
  seconds: number
}

/** The figures of one platform. It has registries of its own, since others may share the process. */
export class Metrics {
  readonly #registry = new Registry()
  readonly #log: Context['log']
  readonly #readBacklog: () => Promise<Backlog>

  readonly #requests = new Counter({
    name: 'solvapay_http_requests_total',
    help: 'Requests that this process has answered.',
    labelNames: ['method', 'route', 'status'],
    registers: [this.#registry],
  })
  readonly #latency = new Histogram({
    name: 'solvapay_http_request_duration_seconds',
    help: 'The time from the start of a request to the start of its answer.',
    labelNames: ['method', 'route'],
    buckets: LATENCY_BUCKETS,
    registers: [this.#registry],
  })

  constructor(context: Context) {
    this.#log = context.log
    this.#readBacklog = probe(() => readBacklog(context), BACKLOG_TIMEOUT_MS)
  }

  record({ method, route, status, seconds }: ServedRequest): void {
    this.#requests.inc({ method, route, status })
    this.#latency.observe({ method, route }, seconds)
  }

  /** Without the database, its figures are left out rather than stale, and the rest still answer. */
  async scrape(): Promise<Response> {
    const backlog = await this.#readBacklog().catch((error: unknown) => {
      this.#log.warn({ err: error }, 'the backlog could not be measured')
      return undefined
    })
    const registry = Registry.merge([this.#registry, gauges(backlog)])
    return new Response(await registry.metrics(), {
      headers: { 'content-type': registry.contentType, 'cache-control': 'no-store' },
    })
  }
}

function gauges(backlog: Backlog | undefined): Registry {
  const registry = new Registry()
  const gauge = (name: string, help: string, labelNames: string[] = []) =>
    new Gauge({ name, help, labelNames, registers: [registry] })

  gauge('process_resident_memory_bytes', 'Resident memory.').set(process.memoryUsage.rss())
  gauge('solvapay_database_up', 'Whether the database answered this scrape.').set(backlog ? 1 : 0)
  if (!backlog) return registry

  for (const [figure, name, help] of BACKLOG_GAUGES) gauge(name, help).set(backlog[figure])
  const overdue = gauge('solvapay_overdue_work_seconds', 'How late timed work is.', ['work'])
  for (const [work, seconds] of Object.entries(backlog.overdueSeconds)) {
    overdue.set({ work }, seconds)
  }
  return registry
}
