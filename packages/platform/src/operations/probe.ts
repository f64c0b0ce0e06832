/**
 * Wraps a question to the database that is asked again and again. Callers who overlap share one
 * answer and wait no longer than `timeoutMs`, so questions never pile up behind a stalled database.
 */
export function probe<Answer>(
  ask: () => Promise<Answer>,
  timeoutMs: number,
): () => Promise<Answer> {
  let current: Promise<Answer> | undefined

  function start(): Promise<Answer> {
    return new Promise((resolve, reject) => {
      const giveUp = () => reject(new Error(`The database gave no answer in ${timeoutMs} ms`))
      const timer = setTimeout(giveUp, timeoutMs)
      ask()
        .finally(() => {
          clearTimeout(timer)
          current = undefined
        })
        .then(resolve, reject)
    })
  }

  return () => {
    current ??= start()
    return current
  }
}
