import { type Mail, type Platform, type PlatformOptions, startPlatform } from '@solvapay/platform'
import { Command } from 'commander'
import {
  advertiseIssOption,
  configOption,
  findCatalog,
  logLevelOption,
  portOption,
  projectRateOption,
  SANDBOX_DATABASE,
} from '../options.js'
import { runCommand, stopRequested } from '../processes.js'

interface DevOptions {
  config?: string
  db: string
  port: number
  webhookUrl?: string
  advertiseIss: boolean
  projectRequestsPerMinute?: number
  json?: boolean
  logLevel: PlatformOptions['log']
}

export function devCommand(): Command {
  return new Command('dev')
    .description('Start a sandbox platform on 127.0.0.1.')
    .usage('[options] [-- command]')
    .argument(
      '[command...]',
      'a command to run with the SOLVAPAY_* variables set; the platform stops with it',
    )
    .addOption(configOption())
    .option('--db <path or URL>', 'a SQLite file, or a postgres:// URL', SANDBOX_DATABASE)
    .addOption(portOption())
    .option('--webhook-url <url>', 'send every event here, signed with SOLVAPAY_WEBHOOK_SECRET')
    .addOption(advertiseIssOption())
    .addOption(projectRateOption())
    .option('--json', 'once ready, print one line of JSON on stdout')
    .addOption(logLevelOption().default('warn'))
    .passThroughOptions()
    .action(dev)
}

async function dev(command: string[], options: DevOptions): Promise<void> {
  const catalog = findCatalog(options.config)
  const { db: database, port, webhookUrl, advertiseIss, logLevel: log } = options
  const platform = await startPlatform({
    sandbox: true,
    database,
    catalog,
    port,
    webhookUrl,
    advertiseIss,
    projectRequestsPerMinute: options.projectRequestsPerMinute,
    log,
    onMail: printMail,
  })
  try {
    // Listening starts before the announcement, which a parent process may answer with a signal.
    const stopped = command.length === 0 ? stopRequested() : undefined
    if (options.json) {
      const { url, secretKey, webhookSecret, consoleUrl } = platform
      console.log(JSON.stringify({ url, secretKey, webhookSecret, consoleUrl }))
    } else if (stopped) {
      console.log(banner(platform, catalog))
    } else {
      // stdout is the command's: it may be an MCP server speaking over stdio.
      console.error(`Sandbox platform at ${platform.url}\nConsole: ${platform.consoleUrl}`)
    }
    if (stopped) await stopped
    else process.exitCode = await runCommand(command, variables(platform))
  } finally {
    await platform.close()
  }
}

/** On stderr, since stdout may be a command's, or the one line of JSON. */
function printMail({ to, subject, text }: Mail): void {
  console.error(`\nMail to ${to}: ${subject}\n${text.replace(/^(?=.)/gm, '  ')}\n`)
}

function variables(platform: Platform): Record<string, string> {
  return {
    SOLVAPAY_API_BASE_URL: platform.url,
    SOLVAPAY_SECRET_KEY: platform.secretKey,
    SOLVAPAY_WEBHOOK_SECRET: platform.webhookSecret ?? '',
  }
}

function banner(platform: Platform, catalog: string | undefined): string {
  return [
    `Sandbox platform at ${platform.url}`,
    `Console: ${platform.consoleUrl}`,
    catalog ? `Catalog: ${catalog}` : 'There is no solvapay.yaml here, so no catalog was applied.',
    '',
    'Give your server these variables:',
    ...Object.entries(variables(platform)).map(([name, value]) => `  ${name}=${value}`),
    '',
    'Press Ctrl-C to stop.',
  ].join('\n')
}
