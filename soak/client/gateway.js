import { isTransient } from '@solvapay/core/client'
import { invokeService } from '@solvapay/gateway'
import { persist } from '../patience.js'

const ENDED_HOLDS = ['hold_captured', 'hold_released']

function invoke({ url, serviceId }, { id, ending, workMs, customer }, endpoint, extra) {
  return invokeService(url, 'POST', serviceId, endpoint, customer.serviceKey, {
    body: JSON.stringify({ id, ending, workMs }),
    ...extra,
  })
}

function outcomeOfRefusal({ code, message }) {
  if (code === 'service_error') return 'failed'
  if (code === 'insufficient_credits') return 'refused'
  throw new Error(`The gateway answered ${code}: ${message}`)
}

/** A call has no key, so it is never sent again. If the network duplicates it, that is a second call. */
export async function callService(client, operation) {
  try {
    const answer = await invoke(client, operation, operation.ending)
    if (!answer.ok) return outcomeOfRefusal(answer.error)
    client.note({ type: 'served', id: operation.id, requestId: answer.data.requestId })
    return 'delivered'
  } catch (error) {
    if (isTransient(error)) return 'unanswered'
    throw error
  }
}

export async function startJob(client, operation) {
  const { id } = operation
  const answer = await persist(() =>
    invoke(client, operation, 'job', { async: true, idempotencyKey: id }),
  )
  // A week has passed since an attempt whose reply was lost. The job is erased, and is not run again.
  if (ENDED_HOLDS.includes(answer.error?.code)) return 'erased'
  if (!answer.ok) return outcomeOfRefusal(answer.error)
  client.note({ type: 'accepted', id, requestId: answer.data.requestId })
  return 'accepted'
}
