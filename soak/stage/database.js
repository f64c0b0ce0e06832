import { join } from 'node:path'
import { startPostgres } from '../../tests/support/postgres.js'

export async function startDatabase({ database, folder }, scope) {
  if (database === 'sqlite') return { url: join(folder, 'soak.db') }
  const starting = startPostgres()
  // Before it is ready, so that a run that is interrupted meanwhile does not leave it behind.
  scope.defer(async () => (await starting).stop())
  const { url, restart } = await starting
  return { url: `${url}/postgres`, restart }
}
