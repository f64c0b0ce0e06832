// The reference pages against the source, so that neither can gain or lose a name alone.
import { readdirSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { fromRoot } from '../support/processes.js'

const read = (path) => readFileSync(fromRoot(path), 'utf8')
const namesIn = (text, pattern) =>
  [...new Set([...text.matchAll(pattern)].map((match) => match[1]))].sort()

const FILES = readdirSync(fromRoot('packages')).flatMap((name) =>
  readdirSync(fromRoot(`packages/${name}/src`), { recursive: true })
    .filter((file) => /\.tsx?$/.test(file))
    .map((file) => `packages/${name}/src/${file}`),
)
const SOURCE = FILES.map(read).join('\n')

test('settings.md has every variable that the source names, and no other', () => {
  const name = '((?:SOLVAPAY|STRIPE|SMTP|VEND|AGENTVEND|SUPABASE|OAUTH)_[A-Z_]+)'
  expect(namesIn(read('docs/settings.md'), new RegExp(`\`${name}\``, 'g'))).toEqual(
    namesIn(SOURCE, new RegExp(`(?:'|env\\.)${name}\\b`, 'g')),
  )
})

test('errors.md has every code that a program can meet, and no other', () => {
  // A page shows its refusal to a person, without the code.
  const isPage =
    /\.tsx$|platform\/src\/(console|money|pages|portal|pricing|checkout|sign-in|quotes\/approv)/
  const thrown = /(?:(?:Request|Setup|Upstream)Error\(\s*(?:\w+,\s*)?|super\(\s*\d+,\s*)'(\w+)'/g
  const api = FILES.filter((file) => !isPage.test(file)).map(read)
  const codes = namesIn(api.join('\n'), thrown).filter((code) => !code.endsWith('_not_found'))
  const documented = namesIn(read('docs/errors.md'), /`([a-z][a-z\d_]+)`/g)
  expect(codes).toContain('invalid_secret_key')
  expect(codes.filter((code) => !documented.includes(code))).toEqual([])

  const isComposed = /^(hold_captured|cannot_be_\w+)$/
  expect(documented.filter((code) => !SOURCE.includes(code) && !isComposed.test(code))).toEqual([])
})

test('cli.md has every flag, and no other', () => {
  const declared = /(?:Option|option)\(\s*'(?:-\w, )?(--[\w-]+)/g
  const documented = namesIn(read('docs/cli.md'), /(--[a-z][\w-]+)/g)
  expect(documented).toEqual([...namesIn(SOURCE, declared), '--help', '--version', '--no'].sort())
})
