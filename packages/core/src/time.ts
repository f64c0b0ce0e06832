/** A moment as people read it, in UTC: `31 January 2027, 09:30 UTC`. */
export function formatTime(time: number | string): string {
  const date = new Date(time)
  const day = date.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' })
  return `${day}, ${date.toISOString().slice(11, 16)} UTC`
}
