const SIGNALS = ['SIGINT', 'SIGTERM']

/**
 * Runs `work` until it ends, `scope.fail` is called, a signal comes or the time is up. Then it stops
 * whatever was handed to `scope.defer`, last first.
 */
export async function withScope(limitMs, work) {
  const cleanUps = []
  const ending = new AbortController()
  const fail = (error) => ending.abort(error)
  const failed = new Promise((_, reject) => {
    ending.signal.addEventListener('abort', () => reject(ending.signal.reason))
  })
  const interrupt = (name) => fail(new Error(`The run was stopped by ${name}.`))
  const timer = setTimeout(() => fail(new Error(`The run took over ${limitMs} ms.`)), limitMs)
  for (const name of SIGNALS) process.on(name, interrupt)

  const scope = { fail, signal: ending.signal, defer: (cleanUp) => cleanUps.unshift(cleanUp) }
  try {
    return await Promise.race([work(scope), failed])
  } finally {
    clearTimeout(timer)
    while (cleanUps.length > 0) await cleanUps.shift()()
    for (const name of SIGNALS) process.off(name, interrupt)
  }
}
