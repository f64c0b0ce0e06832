import { userInfo } from 'node:os'
import { SolvaPayError } from '@solvapay/core'
import { createConsoleLink } from '@solvapay/platform'
import { Command, Option } from 'commander'
import { DEFAULT_PORT, databaseOption, SANDBOX_DATABASE } from '../options.js'

interface ConsoleOptions {
  db?: string
  url?: string
  name?: string
}

export function consoleCommand(): Command {
  return new Command('console')
    .description('Print a link that signs in to the console, once, within ten minutes.')
    .addOption(databaseOption())
    .addOption(
      new Option('--url <origin>', 'where the platform is reached').env('SOLVAPAY_PUBLIC_URL'),
    )
    .option('--name <text>', "who it is for, in the console's log (default: your login name)")
    .action(async ({ db, url, name = loginName() }: ConsoleOptions) => {
      if (db && !url)
        throw new SolvaPayError(
          'Say where the platform is reached, with --url or SOLVAPAY_PUBLIC_URL.',
        )
      const link = await createConsoleLink(db ?? SANDBOX_DATABASE, {
        url: url ?? sandboxUrl(),
        name,
      })
      console.log(link)
    })
}

function sandboxUrl(): string {
  return `http://127.0.0.1:${process.env.SOLVAPAY_LISTEN_PORT ?? DEFAULT_PORT}`
}

function loginName(): string {
  try {
    return userInfo().username
  } catch {
    // A container may run as a user that has no name.
    return 'Operator'
  }
}
