import { startPostgres } from './postgres.js'

export default async function setup(project) {
  // This server is never made to crash. The fault run and the benchmarks start durable ones.
  const postgres = await startPostgres({ fsync: 'off', full_page_writes: 'off' })
  project.provide('postgresUrl', postgres.url)
  return postgres.stop
}
