import { SolvaPayError } from '@solvapay/core'
import { Command } from 'commander'
import { auditCommand } from './commands/audit.js'
import { backupCommand, restoreCommand } from './commands/backup.js'
import { checkCommand } from './commands/check.js'
import { consoleCommand } from './commands/console.js'
import { copyCommand } from './commands/copy.js'
import { devCommand } from './commands/dev.js'
import { doctorCommand } from './commands/doctor.js'
import { initCommand } from './commands/init.js'
import { keysCommand } from './commands/keys.js'
import { serveCommand } from './commands/serve.js'
import { readManifest } from './own-package.js'

const program = new Command('solvapay')
  .description('Runs and checks your own billing platform.')
  .version(readManifest().version, '--version')
  .enablePositionalOptions()
  .showHelpAfterError('Add --help to see the options.')

for (const command of [
  initCommand(),
  devCommand(),
  serveCommand(),
  consoleCommand(),
  keysCommand(),
  checkCommand(),
  auditCommand(),
  backupCommand(),
  restoreCommand(),
  copyCommand(),
  doctorCommand(),
]) {
  program.addCommand(command.copyInheritedSettings(program))
}

try {
  await program.parseAsync()
} catch (error) {
  // Our own errors say what to do. Any other is a bug, and its stack is worth seeing.
  console.error(error instanceof SolvaPayError ? error.message : error)
  process.exitCode = 1
}
