// The customer's program. It has a service key, and nothing else.
import { invokeService, waitForResult } from '@solvapay/gateway'

export interface Access {
  apiUrl: string
  serviceId: string
  serviceKey: string
}

export async function countWords({ apiUrl, serviceId, serviceKey }: Access, text: string) {
  const body = JSON.stringify({ text })
  const answer = await invokeService(apiUrl, 'POST', serviceId, 'count', serviceKey, { body })
  return answer.ok ? answer.data?.result : answer.error.message
}

export async function indexBook({ apiUrl, serviceId, serviceKey }: Access, chapters: string[]) {
  const answer = await invokeService(apiUrl, 'POST', serviceId, 'index', serviceKey, {
    body: JSON.stringify({ chapters }),
    async: true,
  })
  if (!answer.ok) return answer.error.message

  const outcome = await waitForResult(apiUrl, answer.data.requestId, serviceKey, {
    intervalMs: 100,
    signal: AbortSignal.timeout(120_000),
    onProgress({ status, currentStage, percentageComplete }) {
      if (status === 'RUNNING' && currentStage) {
        console.log(`  ${percentageComplete}%, ${currentStage}`)
      }
    },
  })
  return outcome.status === 'COMPLETED' ? outcome.result : outcome.errorMessage
}
