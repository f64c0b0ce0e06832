import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { newDatabase, tempFolder } from './database.js'
import { startFakeStripe } from './fake-stripe.js'
import { CLI, runNode, startNode } from './processes.js'

/** What an operator has before `solvapay serve`: a catalog, an empty database, Stripe and the variables. */
export async function install({ catalog, publicUrl, env: extra }) {
  const cwd = tempFolder()
  writeFileSync(join(cwd, 'solvapay.json'), JSON.stringify(catalog))
  const stripe = await startFakeStripe()
  stripe.webhookUrl = `${publicUrl}/v1/stripe/webhook`
  const database = await newDatabase()
  const env = {
    SOLVAPAY_DATABASE: database,
    SOLVAPAY_PUBLIC_URL: publicUrl,
    STRIPE_SECRET_KEY: stripe.settings.secretKey,
    STRIPE_PUBLISHABLE_KEY: stripe.settings.publishableKey,
    STRIPE_WEBHOOK_SECRET: stripe.settings.webhookSecret,
    STRIPE_API_URL: stripe.url,
    ...extra,
  }
  const keys = async (...args) => (await runNode([CLI, 'keys', ...args], { cwd, env })).stdout

  return {
    stripe,
    database,
    keys,
    createKey: async () => JSON.parse(await keys('create', '--name', 'Server', '--json')),
    /** A process that is ready, with its `url`. */
    async serve(...args) {
      const process = startNode([CLI, 'serve', '--json', ...args], { cwd, env })
      return { ...process, ...JSON.parse(await process.nextLine()) }
    },
  }
}
