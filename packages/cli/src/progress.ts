const REDRAW_MS = 100
const LOG_EVERY_MS = 10_000
const CLEAR_LINE = '\r\x1b[K'

/** Says what a long command is doing. A step that can be counted passes `amount` as it goes. */
export type ShowProgress = (step: string, amount?: string) => void

/**
 * Runs `work` with progress on stderr. A terminal gets one line, which is redrawn and then erased.
 * Anything else gets a line for each step, and another every ten seconds.
 */
export async function withProgress<Result>(
  work: (show: ShowProgress) => Promise<Result>,
  stream: NodeJS.WriteStream = process.stderr,
): Promise<Result> {
  const redraws = stream.isTTY && process.env.TERM !== 'dumb'
  const interval = redraws ? REDRAW_MS : LOG_EVERY_MS
  let shown: { step: string; at: number } | undefined

  const show: ShowProgress = (step, amount) => {
    const now = performance.now()
    if (step === shown?.step && now - shown.at < interval) return
    shown = { step, at: now }
    const line = amount ? `${step}: ${amount}` : `${step}…`
    // A line that wraps could not be erased.
    stream.write(redraws ? CLEAR_LINE + line.slice(0, (stream.columns || 80) - 1) : `${line}\n`)
  }
  try {
    return await work(show)
  } finally {
    if (redraws && shown) stream.write(CLEAR_LINE)
  }
}
