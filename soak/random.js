import { createHash } from 'node:crypto'

/** Choices that follow from the seed. Each `purpose` has its own, so that timing in one moves no other. */
export function seededRandom(seed, purpose) {
  let draws = 0
  function fraction() {
    const digest = createHash('sha256').update(`${seed}/${purpose}/${draws++}`).digest()
    return digest.readUInt32BE() / 2 ** 32
  }
  const between = (least, most) => least + Math.floor(fraction() * (most - least + 1))

  return {
    between,
    chance: (probability) => fraction() < probability,
    pick: (items) => items[between(0, items.length - 1)],
    /** One of the keys of `weights`, whose values are whole numbers. */
    weighted(weights) {
      const total = Object.values(weights).reduce((sum, weight) => sum + weight)
      let rest = between(1, total)
      for (const [key, weight] of Object.entries(weights)) {
        rest -= weight
        if (rest <= 0) return key
      }
    },
  }
}
