// The merchant's service. It knows no keys, plans or prices: the gateway has seen to those.
import { setTimeout as sleep } from 'node:timers/promises'
import { AgentVendClient, gatewayMiddleware, type ReceivedJob } from '@solvapay/gateway'
import express from 'express'
import { z } from 'zod'

const countInput = z.object({ text: z.string() })
const indexInput = z.object({ chapters: z.array(z.string()).min(1).max(100) })

const wordsIn = (text: string) => text.toLowerCase().match(/\p{L}+/gu) ?? []

export function createBackend(apiUrl: string, serviceSecret: string) {
  const client = new AgentVendClient({ apiUrl, serviceSecret })
  const app = express()
  app.use(gatewayMiddleware({ serviceSecret }))

  // A call is charged if it is answered with a success.
  app.post('/count', (req, res) => {
    const { data } = countInput.safeParse(req.body)
    if (data) res.json({ words: wordsIn(data.text).length })
    else res.status(400).send('Send {"text": "…"}.')
  })

  // A job is accepted at once, and charged when it completes.
  app.post('/index', (req, res) => {
    const job = client.readJob(req.body)
    const { data } = indexInput.safeParse(job?.payload)
    if (!job || !data) {
      res.status(400).send('Start a job with {"chapters": ["…"]}.')
      return
    }
    res.sendStatus(202)
    // If the platform never hears how a job ended, it fails at its deadline and is free.
    run(job, data.chapters).catch(console.error)
  })

  async function run(job: ReceivedJob, chapters: string[]) {
    const { callbackUrl, requestId } = job
    const index = await buildIndex(job, chapters).catch(console.error)
    if (!index) {
      const errorMessage = 'The index could not be built.'
      return client.sendCompletion(callbackUrl, requestId, 'FAILED', { errorMessage })
    }
    const outcome = { result: JSON.stringify(index), contentType: 'application/json' }
    return client.sendCompletion(callbackUrl, requestId, 'COMPLETED', outcome)
  }

  /** The chapters in which each word occurs. */
  async function buildIndex({ progressUrl, requestId }: ReceivedJob, chapters: string[]) {
    const index = new Map<string, number[]>()
    for (const [position, chapter] of chapters.entries()) {
      const number = position + 1
      const percent = Math.floor((100 * position) / chapters.length)
      await client.sendProgressUpdate(progressUrl, requestId, `chapter ${number}`, percent)
      await sleep(300) // Stands for work that takes a while.
      for (const word of new Set(wordsIn(chapter))) {
        index.set(word, [...(index.get(word) ?? []), number])
      }
    }
    return Object.fromEntries(index)
  }

  return app
}
