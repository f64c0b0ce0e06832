const ROUNDS = Number(process.env.BENCH_ROUNDS ?? 7)

export const median = (values) => percentile(values, 50)

export function percentile(values, percent) {
  return values.toSorted((a, b) => a - b)[Math.floor((values.length * percent) / 100)]
}

export async function millisecondsOf(work) {
  const started = performance.now()
  await work()
  return performance.now() - started
}

/** Makes `calls` calls, `atOnce` at a time, and gives their rate a second. */
export async function rateOf(call, { calls, atOnce }) {
  let next = 0
  const caller = async () => {
    while (next < calls) await call(next++)
  }
  return (
    calls /
    ((await millisecondsOf(() => Promise.all(Array.from({ length: atOnce }, caller)))) / 1000)
  )
}

/** Runs two measurements in turns, after one round to warm up. The ratio is the median of the rounds' own. */
export async function compare(measureFirst, measureSecond, rounds = ROUNDS) {
  const pairs = []
  for (let round = 0; round <= rounds; round++) {
    const pair = []
    for (const side of round % 2 ? [0, 1] : [1, 0])
      pair[side] = await [measureFirst, measureSecond][side]()
    if (round > 0) pairs.push(pair)
  }
  return {
    ratio: median(pairs.map(([first, second]) => first / second)),
    first: median(pairs.map(([first]) => first)),
    second: median(pairs.map(([, second]) => second)),
  }
}

export const inDigits = (value) => value.toLocaleString('en-US', { maximumSignificantDigits: 3 })

/** Prints a ratio beside its target, which is `{ least }` or `{ most }`. */
export function report(label, { ratio, first, second }, unit, { least, most }) {
  const isMet = ratio >= (least ?? 0) && ratio <= (most ?? Number.POSITIVE_INFINITY)
  const verdict = `${isMet ? 'meets' : 'MISSES'} ${least ? `≥ ${least}` : `≤ ${most}`}`
  console.log(
    `${label}: ${ratio.toFixed(2)} (${verdict}); ${inDigits(first)} against ${inDigits(second)} ${unit}`,
  )
}
