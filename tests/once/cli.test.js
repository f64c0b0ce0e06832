import { copyFileSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js'
import { describe, expect, test } from 'vitest'
import { tempFolder } from '../support/database.js'
import { connectClient } from '../support/mcp.js'
import { CLI, fromRoot, runNode, startDev } from '../support/processes.js'
import { apiOf } from '../support/sandbox.js'

function folderWithCatalog() {
  const cwd = tempFolder()
  copyFileSync(fromRoot('examples/quickstart/solvapay.yaml'), join(cwd, 'solvapay.yaml'))
  return cwd
}

const PLATFORM_FLAGS = '--no-advertise-iss --project-requests-per-minute --json --log-level'

/** Each command's arguments, and its flags but for `--help`. */
const COMMANDS = {
  init: ['[folder]', ''],
  dev: ['[-- command]', `--config --db --port --webhook-url ${PLATFORM_FLAGS}`],
  serve: ['', `--config --db --host --port --drain ${PLATFORM_FLAGS}`],
  console: ['', '--db --url --name'],
  keys: ['[command]', ''],
  'keys create': ['', '--db --name --json'],
  'keys list': ['', '--db --json'],
  'keys revoke': ['<reference>', '--db'],
  check: ['', '--config --json'],
  audit: ['', '--db --json'],
  backup: ['[file]', '--db --json'],
  restore: ['<file>', '--db --json'],
  copy: ['', '--from --to --json'],
  doctor: ['<url>', '--timeout --json'],
}

test.each([['', ['[command]', '--version']], ...Object.entries(COMMANDS)])(
  'solvapay %s --help lists %j, and no command that is not pinned',
  async (command, pinned) => {
    const { code, stdout } = await runNode([CLI, ...command.split(' ').filter(Boolean), '--help'])
    const args = /^Usage: .*\[options\] ?(.*)/.exec(stdout)[1]
    const flags = stdout.match(/(?<=^ {2}(?:-\w, )?)--(?!help\b)[\w-]+/gm) ?? []
    expect([code, args, flags.join(' ')]).toEqual([0, ...pinned])

    const listed = stdout.split('\nCommands:\n')[1]?.match(/(?<=^ {2})(?!help\b)[\w-]+/gm) ?? []
    const beneath = Object.keys(COMMANDS)
      .map((name) => name.split(' '))
      .filter((words) => words.slice(0, -1).join(' ') === command)
    expect(listed).toEqual(beneath.map((words) => words.at(-1)))
  },
)

test("--version prints the package's version", async () => {
  const manifest = new URL('../../packages/cli/package.json', import.meta.url)
  const { version } = JSON.parse(readFileSync(manifest, 'utf8'))
  expect(await runNode([CLI, '--version'])).toMatchObject({ code: 0, stdout: `${version}\n` })
})

test("console gives a link to the sandbox's own port", async () => {
  const cwd = tempFolder()
  const { url } = await startDev([], { cwd })
  const env = { SOLVAPAY_LISTEN_PORT: new URL(url).port }
  const link = (await runNode([CLI, 'console'], { cwd, env })).stdout.trim()

  expect(new URL(link).origin).toBe(url)
  expect((await fetch(link, { redirect: 'manual' })).status).toBe(303)
})

describe('dev', () => {
  test('with no catalog is empty and in USD, prints one line, stops cleanly, and keeps its key', async () => {
    const cwd = tempFolder()
    const dev = await startDev([], { cwd })
    expect(dev.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/)
    expect(await apiOf(dev).ok('GET', '/products')).toMatchObject({ total: 0 })
    expect(await apiOf(dev).ok('GET', '/merchant')).toMatchObject({ defaultCurrency: 'USD' })

    const { code, stdout, stderr } = await dev.kill('SIGTERM')
    expect([code, stdout.trim().split('\n').length, stderr]).toEqual([0, 1, ''])
    expect((await startDev([], { cwd })).secretKey).toBe(dev.secretKey)
    expect((await runNode([CLI, 'audit'], { cwd })).code).toBe(0)
  })

  test('runs a stdio MCP server with the variables set, and leaves stdout to it', async () => {
    const server = fromRoot('examples/quickstart/dist/server.js')
    const transport = new StdioClientTransport({
      command: process.execPath,
      args: [CLI, 'dev', '--port', '0', '--', process.execPath, server],
      cwd: folderWithCatalog(),
      env: { QUICKSTART_USER: 'me' },
      stderr: 'ignore',
    })
    const strayOutput = []
    transport.onerror = (error) => strayOutput.push(error)
    const result = await (await connectClient(transport)).call('score_readability', {
      text: 'The cat sat.',
    })

    expect(result.structuredContent).toMatchObject({ words: 3, verdict: 'easy' })
    expect(strayOutput).toEqual([])
  })

  test("ends with its command's exit code", async () => {
    const args = [CLI, 'dev', '--port', '0', '--', process.execPath, '-e', 'process.exit(7)']
    expect((await runNode(args, { cwd: tempFolder() })).code).toBe(7)
  })

  test('names what stops it', async () => {
    const cwd = tempFolder()
    const { port } = new URL((await startDev([], { cwd })).url)
    writeFileSync(
      join(cwd, 'notes.txt'),
      'These notes are not a database, however long they go on.',
    )

    for (const [args, cause] of [
      [['--port', port], 'another program is using it'],
      [['--port', 'http'], 'A port is a number'],
      [['--config', 'missing.yaml'], 'missing.yaml: there is no such file'],
      [['--db', 'notes.txt'], 'notes.txt: file is not a database'],
      [
        ['--db', 'postgres://me:hunter2@127.0.0.1:1/db'],
        'PostgreSQL database: connect ECONNREFUSED',
      ],
      [['--port', '0', '--', 'no-such-program'], 'there is no such command'],
    ]) {
      const { code, stderr } = await runNode([CLI, 'dev', ...args], { cwd })
      expect([code, stderr]).toEqual([1, expect.stringContaining(cause)])
      expect(stderr).not.toMatch(/hunter2|\n\s+at /)
    }
  })
})

describe('check', () => {
  test('prints the catalog as it was understood', async () => {
    const cwd = folderWithCatalog()
    const { products } = JSON.parse((await runNode([CLI, 'check', '--json'], { cwd })).stdout)

    expect(products.prd_readability.plans.pln_metered.creditsPerUnit).toBe(500)
    expect((await runNode([CLI, 'check'], { cwd })).stdout).toContain(
      'Metered (pln_metered): $0.05 a unit',
    )
  })

  test('exits 1 with each mistake and its line', async () => {
    const config = join(tempFolder(), 'bad.yaml')
    writeFileSync(config, 'merchant:\n  name: A\n  curency: USD\n')
    const { code, stdout, stderr } = await runNode([CLI, 'check', '--config', config, '--json'])

    expect(code).toBe(1)
    expect(JSON.parse(stdout).errors).toMatchObject([{ line: 3, path: 'merchant.curency' }])
    expect(stderr).toContain(
      'line 3, merchant.curency: Unknown field "curency". Did you mean "currency"?',
    )
  })
})

test('the story of npm start is told to its end, and exits 0 when it is not on a terminal', async () => {
  const { code, stdout, stderr } = await runNode([fromRoot('examples/quickstart/dist/story.js')])

  expect([code, stderr]).toEqual([0, ''])
  expect(stdout).toMatch(
    /`upgrade`.*now active.*`topup`.*balance is \$5\.00.*balance \$4\.90.*agrees/s,
  )
})
