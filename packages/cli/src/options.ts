import { existsSync } from 'node:fs'
import { SolvaPayError } from '@solvapay/core'
import { InvalidArgumentError, Option } from 'commander'

const CATALOG_NAMES = ['solvapay.yaml', 'solvapay.yml', 'solvapay.json']

export const SANDBOX_DATABASE = '.solvapay/sandbox.db'

export const DEFAULT_PORT = 4020

export function configOption(): Option {
  return new Option(
    '--config <file>',
    'the catalog (default: solvapay.yaml or solvapay.json, if there is one)',
  )
}

export function databaseOption(): Option {
  return new Option('--db <path or URL>', 'a SQLite file, or a postgres:// URL').env(
    'SOLVAPAY_DATABASE',
  )
}

export function portOption(): Option {
  return new Option('--port <number>', 'the port; 0 takes any free one')
    .env('SOLVAPAY_LISTEN_PORT')
    .default(DEFAULT_PORT)
    .argParser((text) => {
      if (/^\d{1,5}$/.test(text) && Number(text) <= 65_535) return Number(text)
      throw new InvalidArgumentError('A port is a number from 0 to 65535.')
    })
}

/** A parser for an option that is a number of seconds. */
export function secondsFrom(least: number, most: number): (text: string) => number {
  return (text) => {
    const seconds = /^\d+(\.\d+)?$/.test(text) ? Number(text) : Number.NaN
    if (seconds >= least && seconds <= most) return seconds
    throw new InvalidArgumentError(`Give a number of seconds from ${least} to ${most}.`)
  }
}

export function logLevelOption(): Option {
  return new Option(
    '--log-level <level>',
    'what to log to stderr; info shows every request',
  ).choices(['debug', 'info', 'warn', 'error', 'silent'])
}

/** The catalog that was named, or the one in the working directory. */
export function findCatalog(named: string | undefined): string | undefined {
  if (named !== undefined) return named
  const found = CATALOG_NAMES.filter((name) => existsSync(name))
  if (found.length > 1) {
    throw new SolvaPayError(`There is both ${found.join(' and ')}. Choose one with --config.`)
  }
  return found[0]
}

export function advertiseIssOption(): Option {
  return new Option(
    '--no-advertise-iss',
    'leave iss out of the OAuth metadata, for clients that fail when it is there',
  )
}

export function projectRateOption(): Option {
  return new Option(
    '--project-requests-per-minute <number>',
    'how often a project key may be used (default: 60000)',
  )
    .env('SOLVAPAY_PROJECT_REQUESTS_PER_MINUTE')
    .argParser(Number)
}
