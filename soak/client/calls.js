// The two doors whose handlers run in this process.
import { setTimeout as sleep } from 'node:timers/promises'
import { isTransient } from '@solvapay/core/client'
import { createToolGuard, vendAuth } from '@solvapay/licenses'
import { PaywallError } from '@solvapay/server'
import { TOOLS } from '../catalog.js'

class HandlerError extends Error {}

function handlerFor({ note }, { id, ending, workMs }) {
  return async () => {
    await sleep(workMs)
    note({ type: 'ran', id, ending })
    if (ending === 'throw') throw new HandlerError()
    return { content: [], isError: ending === 'error' }
  }
}

function outcomeOfError(error) {
  if (error instanceof HandlerError) return 'failed'
  if (error instanceof PaywallError) return 'refused'
  // A hold whose reply was lost may have expired by the time that it is asked for again.
  if (isTransient(error) || error.code === 'hold_expired') return 'unanswered'
  throw error
}

export async function callFunction(client, operation) {
  const { id, units, customer } = operation
  const payable = client.solvaPay.payable({ product: TOOLS, tool: id, units })
  const paid = await payable.function(handlerFor(client, operation))
  return paid({ customer_ref: customer.customerRef }).then(
    ({ isError }) => (isError ? 'failed' : 'delivered'),
    outcomeOfError,
  )
}

export function callLicensedTool(client, operation) {
  const guard = guardOf(client, operation.customer.licenseKey)
  // A tool guard gives its refusal only as prose, so the reason is taken on the way.
  let refusal
  async function hold(...args) {
    const call = await guard.hold(...args)
    refusal = call.reason
    return call
  }
  const tool = createToolGuard({ hold })(operation.id, handlerFor(client, operation))

  return tool().then(({ isError }) => {
    if (!refusal) return isError ? 'failed' : 'delivered'
    if (refusal === 'network_error') return 'unanswered'
    if (refusal === 'insufficient_credits' || refusal === 'request_limit_exceeded') return 'refused'
    throw new Error(`A good license was refused: ${refusal}`)
  }, outcomeOfError)
}

function guardOf({ guards, options, projectKey, url }, licenseKey) {
  if (!guards.has(licenseKey)) {
    const settings = { ...options, apiKey: projectKey, apiUrl: url, licenseKey, gates: {} }
    guards.set(licenseKey, vendAuth(settings))
  }
  return guards.get(licenseKey)
}
