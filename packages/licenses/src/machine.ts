import { sha256Hex } from '@solvapay/core'
import { readEnv } from '@solvapay/core/client'
import type { Config } from './options.js'

interface Builtins {
  os: { homedir(): string; hostname(): string; platform(): string }
  fs: {
    readFileSync(path: string, encoding: 'utf8'): string
    statSync(path: string): { birthtimeMs: number }
  }
}

/** The same at every start on one machine. The project key is mixed in, so that two products cannot compare theirs. */
export function machineIdOf({ apiKey, machineId }: Config): string {
  return sha256Hex(JSON.stringify([apiKey, machineId ?? factsOfMachine()]))
}

function factsOfMachine(): unknown[] {
  const os = builtin('os')
  const fs = builtin('fs')
  if (!os || !fs) return ['COMPUTERNAME', 'HOSTNAME', 'USERPROFILE', 'HOME'].map(readEnv)

  // A host name comes last, since a laptop may take a new one from each network that it joins.
  const installation =
    os.platform() === 'darwin'
      ? ifReadable(() => fs.statSync(os.homedir()).birthtimeMs)
      : ifReadable(() => fs.readFileSync('/etc/machine-id', 'utf8').trim())
  return [installation || ifReadable(() => os.hostname())]
}

/** Without an import, which would tie the package to Node. */
function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] | undefined {
  const runtime = globalThis as { process?: { getBuiltinModule?(name: Name): Builtins[Name] } }
  return runtime.process?.getBuiltinModule?.(name)
}

function ifReadable<Fact>(read: () => Fact): Fact | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}
