/**
 * A `fetch` that notes each capture and release that the platform acknowledges, which the SDKs keep
 * to themselves. Every call is made under its operation's id as the tool's name.
 */
export function witnessingFetch(note) {
  const operationOfHold = new Map()

  return async (url, init) => {
    if (!url.endsWith('/holds')) return fetch(url, init)
    // The license guard sends one step at a time, and the server SDK a batch.
    const sent = JSON.parse(init.body)
    const steps = sent.operations ?? [sent]
    for (const { op, id, tool, tool_name } of steps) {
      if (op === 'hold') operationOfHold.set(id, tool ?? tool_name)
    }

    const response = await fetch(url, init)
    if (!response.ok) return response
    const answer = await response.clone().json()
    const holds = answer.results?.map(({ hold }) => hold) ?? [answer]
    for (const [index, hold] of holds.entries()) {
      if (hold?.status !== 'captured' && hold?.status !== 'released') continue
      note({ type: hold.status, id: operationOfHold.get(steps[index].id) })
    }
    return response
  }
}
