import { SolvaPayError } from '@solvapay/core'
import { Command, Option } from 'commander'
import { examine } from '../doctor/examine.js'
import type { Finding } from '../doctor/findings.js'
import { secondsFrom } from '../options.js'

const STATUS_WIDTH = 9

export function doctorCommand(): Command {
  return new Command('doctor')
    .description('Check that clients can sign in to a running MCP server, and say what to mend.')
    .argument('<url>', 'the URL that people give their client, such as https://example.com/mcp')
    .addOption(
      new Option('--timeout <seconds>', 'how long to wait for each answer')
        .default(10)
        .argParser(secondsFrom(0.1, 600)),
    )
    .option('--json', 'print the findings as JSON')
    .action(doctor)
}

async function doctor(text: string, options: { timeout: number; json?: boolean }): Promise<void> {
  const findings = await examine(parseServerUrl(text), Math.round(options.timeout * 1000))
  const faults = findings.filter(({ status }) => status === 'fault').length
  if (options.json) {
    console.log(JSON.stringify({ ok: faults === 0, findings }, null, 2))
  } else {
    console.log(findings.map(describe).join('\n'))
    console.log(faults === 0 ? '\nNo fault was found.' : `\nFaults to mend: ${faults}.`)
  }
  if (faults > 0) process.exitCode = 1
}

/** The text is never repeated, since it may hold a password. */
function parseServerUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined
  if (!url || !/^https?:$/.test(url.protocol)) {
    throw new SolvaPayError('Give the whole URL of the server, such as https://example.com/mcp.')
  }
  if (url.username || url.password) {
    throw new SolvaPayError('Give the URL without a user name or password, as clients get it.')
  }
  return url
}

function describe(finding: Finding): string {
  const line = `${finding.status.padEnd(STATUS_WIDTH)}${finding.check}: ${finding.message}`
  if (finding.status === 'ok') return line
  return `${line}\n${' '.repeat(STATUS_WIDTH)}To mend: ${finding.mend}`
}
