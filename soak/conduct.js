import { bySql } from '../tests/support/sql.js'
import { readJournals } from './journal.js'
import { drain, Tasks } from './patience.js'
import { planOperations, planRounds } from './plan.js'
import { seededRandom } from './random.js'
import { openShop } from './shop.js'
import { startBackend } from './stage/backend.js'
import { Calendar } from './stage/calendar.js'
import { startClients } from './stage/clients.js'
import { startDatabase } from './stage/database.js'
import { startPlatforms } from './stage/platforms.js'
import { startFaultyProxy } from './stage/proxy.js'
import { startReceiver } from './stage/receiver.js'

const AT_ONCE = 32
const ROUNDS_PER_REPORT = 10

/** Carries out a run, and gives all that the checks need to know of it. */
export async function conduct(settings, scope) {
  const stage = await setStage(settings, scope)
  const { database, platforms, proxy, receiver, calendar, shop } = stage
  const operations = planOperations(settings, shop)
  const rounds = planRounds(settings, operations)

  const startedAt = performance.now()
  proxy.isFaulty = true
  receiver.isFaulty = true
  await play(rounds, stage, seededRandom(settings.seed, 'victims'), scope)
  const seconds = (performance.now() - startedAt) / 1000
  proxy.isFaulty = false
  receiver.isFaulty = false
  await settle(stage)

  return {
    database: database.url,
    customers: shop.customers,
    operations,
    faults: rounds.flatMap(({ fault }) => fault ?? []),
    networkFaults: proxy.faults,
    weeks: calendar.weeks,
    seconds,
    facts: readJournals(settings.folder),
    events: [...receiver.events.values()],
    loggedErrors: platforms.loggedErrors(),
  }
}

async function setStage(settings, scope) {
  const database = await startDatabase(settings, scope)
  const platforms = await startPlatforms(settings, database.url, scope)
  const proxy = await startFaultyProxy(settings, platforms, scope)
  const receiver = await startReceiver(settings, scope)
  const backend = await startBackend(settings, proxy.url, scope)

  const connection = { apiBaseUrl: proxy.url, apiKey: platforms.secretKey }
  const shop = await openShop(connection, {
    backendUrl: backend.url,
    receiverUrl: receiver.url,
    customerCount: settings.customers,
  })
  receiver.secret = shop.webhookSecret
  backend.secret = shop.serviceSecret
  const clients = await startClients(settings, connection, shop, scope)
  const calendar = new Calendar(connection)
  return { database, platforms, proxy, receiver, backend, shop, clients, calendar }
}

async function play(rounds, { database, platforms, clients, calendar }, random, scope) {
  const inFlight = new Tasks(scope)
  const recovery = new Tasks(scope)
  const passingWeek = new Tasks(scope)

  async function perform(operation) {
    const outcome = await clients.perform(operation)
    // Otherwise an outage, in which calls fail at once, would use up most of the operations.
    if (outcome === 'unanswered') await recovery.untilDone()
  }

  async function send(operations) {
    for (const operation of operations) {
      await inFlight.untilFewerThan(AT_ONCE)
      inFlight.add(perform(operation))
    }
  }

  function inflict({ kill, shutdown }) {
    if (shutdown) return database.restart(shutdown)
    const { children } = kill === 'a client' ? clients : platforms
    const victims = kill === 'every platform' ? children : [random.pick(children)]
    return Promise.all(victims.map((child) => child.killAndRestart()))
  }

  for (const [index, { before, passesWeek, between, fault, during }] of rounds.entries()) {
    if (passesWeek) await passingWeek.untilDone()
    await send(before)
    if (passesWeek) passingWeek.add(calendar.passWeek())
    await send(between)
    if (fault) recovery.add(inflict(fault))
    await send(during)
    await recovery.untilDone()
    if ((index + 1) % ROUNDS_PER_REPORT === 0)
      console.error(`Round ${index + 1} of ${rounds.length}`)
  }
  await inFlight.untilDone()
  await passingWeek.untilDone()
}

/** Lets all that was begun come to its end. What is still unfinished after this is for the checks to name. */
async function settle({ database, platforms, proxy, backend, clients, calendar }) {
  await clients.flush()
  await backend.untilIdle()
  await proxy.untilIdle()
  // This ends the holds of the dead, and brings every retry due.
  await calendar.passWeek()
  await drain(async () => {
    const pending = "select count(*) as count from webhook_deliveries where status = 'pending'"
    const [{ count }] = await bySql(database.url, pending)
    return count
  })
  await backend.untilIdle()
  // The platforms get no chance to write anything down on their way out.
  await Promise.all(platforms.children.map((child) => child.stop()))
}
