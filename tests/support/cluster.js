import { pipeline } from 'node:stream/promises'
import { auditLedger } from '@solvapay/platform'
import { createSolvaPay } from '@solvapay/server'
import { expect, onTestFinished } from 'vitest'
import { install } from './installation.js'
import { relay, serve } from './network.js'
import { apiOf, times } from './sandbox.js'
import { startSmtp } from './smtp.js'

const PROCESSES = 3

/** Sends each request to the next of its `targets`, and names that one in `x-served-by`. */
async function startBalancer() {
  const balancer = { targets: [] }
  let turn = 0
  async function pass(incoming, outgoing) {
    const target = balancer.targets[turn++ % balancer.targets.length]
    const body = Buffer.concat(await incoming.toArray())
    // A new connection each time, so that none is reused just as its process closes it.
    const response = await relay(target, incoming, body, { agent: false })
    outgoing.writeHead(response.statusCode, { ...response.headers, 'x-served-by': target })
    outgoing.flushHeaders()
    await pipeline(response, outgoing)
  }
  const server = await serve((incoming, outgoing) =>
    pass(incoming, outgoing).catch(() => outgoing.destroy()),
  )
  onTestFinished(server.close)
  return Object.assign(balancer, server)
}

/** Live platform processes behind a balancer with no affinity, all started at once on an empty database. */
export async function startCluster(catalog) {
  const balancer = await startBalancer()
  const smtp = await startSmtp()
  const { url } = balancer
  const env = { SMTP_URL: smtp.url, SOLVAPAY_ALLOWED_HOSTS: '127.0.0.1' }
  const { stripe, database, serve, createKey } = await install({ catalog, publicUrl: url, env })
  const processes = await times(PROCESSES, () => serve('--port', '0', '--log-level', 'error'))
  balancer.targets = processes.map((process) => process.url)
  const { key: secretKey } = await createKey()

  return {
    ...{ url, secretKey, stripe, smtp, database, processes },
    api: apiOf({ url, secretKey }),
    solvaPay: createSolvaPay({ apiBaseUrl: url, apiKey: secretKey }),
    /** Each process finishes the work that it has begun, so whatever was to happen twice has by then. */
    async stop() {
      const endings = await Promise.all(processes.map((process) => process.kill('SIGTERM')))
      for (const { code, stderr } of endings) {
        expect([code, stderr]).toEqual([0, expect.not.stringContaining('"level":')])
      }
      expect(await auditLedger(database)).toMatchObject({ differences: [], openHolds: 0 })
    },
  }
}
