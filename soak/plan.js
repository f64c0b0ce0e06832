// All that a run will do, and in what order, follows from its seed. Only the timing does not.
import { seededRandom } from './random.js'

const MIX = {
  function: 46,
  license: 18,
  gateway: 14,
  job: 8,
  topUp: 5,
  refund: 3,
  grant: 2,
  quote: 4,
}
const ENDINGS = { succeed: 8, throw: 1, error: 1 }
const VICTIMS = ['a platform', 'a client', 'every platform']
const SHUTDOWNS = ['immediate', 'fast']
/** Long enough for its hold to be extended. */
const SLOW_WORK_MS = 1200

const paidCall = (random) => ({
  units: 1,
  ending: random.weighted(ENDINGS),
  workMs: random.chance(0.01) ? SLOW_WORK_MS : random.between(0, 20),
})

/** What each kind of operation has beside its id and customer. */
const DETAILS = {
  function: (random) => ({ ...paidCall(random), units: random.between(1, 9) }),
  license: paidCall,
  gateway: paidCall,
  job: paidCall,
  topUp: (random) => ({ amount: random.between(1, 3), isDeclined: random.chance(0.2) }),
  refund(random) {
    const amount = random.between(1, 4)
    return { amount, isDeclined: false, refundAmount: random.between(1, amount) }
  },
  grant: (random) => ({ credits: random.between(1, 50) }),
  quote: (random, { invoiceEmails }) => ({
    invoiceEmail: random.chance(0.5) ? random.pick(invoiceEmails) : undefined,
    isDeclined: random.chance(0.1),
    cancelledWhen: random.weighted({ never: 6, quoted: 1, paid: 3 }),
  }),
}

export function planOperations({ seed, operations }, shop) {
  const random = seededRandom(seed, 'operations')
  return Array.from({ length: operations }, (_, number) => {
    const kind = random.weighted(MIX)
    const customer = random.pick(shop.customers)
    return { id: `op-${number}`, kind, customer, ...DETAILS[kind](random, shop) }
  })
}

/** Each kind comes in turn, so that a short run has them all. */
function planFaults({ kills, database }) {
  const faults = []
  for (let kill = 0; kill < kills; kill++) {
    faults.push({ kill: VICTIMS[kill % VICTIMS.length] })
    if (database === 'postgres' && kill % VICTIMS.length === 0) {
      faults.push({ shutdown: SHUTDOWNS[(kill / VICTIMS.length) % SHUTDOWNS.length] })
    }
  }
  return faults
}

/**
 * Shares the operations out among the faults. In a round, the fault strikes with the `before` ones
 * in flight, and the rest are sent while it lasts. In every second round a week begins to pass just
 * ahead of it, so that it can land among the renewals.
 */
export function planRounds(settings, operations) {
  const random = seededRandom(settings.seed, 'rounds')
  // The last round has no fault, and shows that all of it still works.
  const faults = [...planFaults(settings), undefined]
  const startOf = (round) => Math.floor((round * operations.length) / faults.length)

  return faults.map((fault, round) => {
    const share = operations.slice(startOf(round), startOf(round + 1))
    const faultAt = Math.floor((share.length * random.between(50, 80)) / 100)
    const weekAt = Math.max(0, faultAt - random.between(0, 40))
    return {
      fault,
      passesWeek: round % 2 === 1,
      before: share.slice(0, weekAt),
      between: share.slice(weekAt, faultAt),
      during: share.slice(faultAt),
    }
  })
}
