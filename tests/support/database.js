import { randomUUID } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Sqlite from 'better-sqlite3'
import { inject, onTestFinished } from 'vitest'
import { queryPostgres } from './postgres.js'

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

/** Runs SQL behind the platform's back, as an operator with a SQL prompt could. */
export async function bySql(database, statement) {
  if (database.startsWith('postgres://')) return queryPostgres(database, statement)
  const db = new Sqlite(database)
  try {
    const prepared = db.prepare(statement)
    return prepared.reader ? prepared.all() : prepared.run()
  } finally {
    db.close()
  }
}
