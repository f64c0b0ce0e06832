import {
  createSecretKey,
  listSecretKeys,
  revokeSecretKey,
  type SecretKeyInfo,
} from '@solvapay/platform'
import { Command } from 'commander'
import { databaseOption } from '../options.js'

interface KeysOptions {
  db: string
  name?: string
  json?: boolean
}

export function keysCommand(): Command {
  const keys = new Command('keys').description("Create, list and revoke a platform's secret keys.")
  const subcommand = (name: string) =>
    keys.command(name).addOption(databaseOption().makeOptionMandatory())

  subcommand('create')
    .description('Make a key, and print it. It cannot be shown again.')
    .option('--name <text>', 'what the key is for')
    .option('--json', 'print the key and its reference as JSON')
    .action(async ({ db, name, json }: KeysOptions) => {
      const created = await createSecretKey(db, name)
      console.log(json ? JSON.stringify(created) : created.key)
      if (!json)
        console.error(`This is ${created.reference}. Store it now: it cannot be shown again.`)
    })

  subcommand('list')
    .description('List the keys.')
    .option('--json', 'print JSON')
    .action(async ({ db, json }: KeysOptions) => {
      const found = await listSecretKeys(db)
      console.log(
        json
          ? JSON.stringify(found, null, 2)
          : found.map(describe).join('\n') || 'There are no keys.',
      )
    })

  subcommand('revoke')
    .description('Stop a key from working, at once.')
    .argument('<reference>', 'the key_… reference that list shows')
    .action(async (reference: string, { db }: KeysOptions) => {
      await revokeSecretKey(db, reference)
      console.log(`Revoked ${reference}.`)
    })
  return keys
}

function describe({ reference, last4, name = '', createdAt, revokedAt }: SecretKeyInfo): string {
  const state = revokedAt
    ? `revoked ${revokedAt.slice(0, 10)}`
    : `created ${createdAt.slice(0, 10)}`
  return `${reference}  …${last4}  ${state}  ${name}`.trimEnd()
}
