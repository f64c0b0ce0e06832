import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { inject, onTestFinished } from 'vitest'
import { queryPostgres } from './postgres.js'

export { bySql } from './sql.js'

export const onPostgres = inject('postgresUrl') !== undefined

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'solvapay-test-'))
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }))
  return folder
}

/** An empty database of the kind that this run of the suite is for. */
export async function newDatabase() {
  if (!onPostgres) return join(tempFolder(), 'test.db')
  // A schema is as separate as a database for our purposes, and much quicker to make.
  const schema = `test_${randomUUID().replaceAll('-', '')}`
  const server = `${inject('postgresUrl')}/postgres`
  await queryPostgres(server, `create schema ${schema}`)
  onTestFinished(() => queryPostgres(server, `drop schema ${schema} cascade`))
  return `${server}?options=-c%20search_path%3D${schema}`
}
