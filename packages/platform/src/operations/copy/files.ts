import { link, lstat, mkdir, open, rename } from 'node:fs/promises'
import { dirname } from 'node:path'
import { SetupError } from '../../errors.js'

const OWNER_ONLY = 0o600

/** How a file system says that it has no hard links. */
const NO_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS']

export function isUrl(database: string): boolean {
  return database.includes('://')
}

/** Makes an empty file that only its owner can read. One that is already there stays as it is. */
export async function createPrivateFile(path: string): Promise<void> {
  await mkdir(dirname(path), { recursive: true })
  await (await open(path, 'a', OWNER_ONLY)).close()
}

export async function requireUnused(path: string): Promise<void> {
  const existing = await lstat(path).catch(() => undefined)
  if (existing) throw alreadyThere(path)
}

/** Gives a finished file its name, durably and in one step, unless that name is taken. */
export async function giveName(finished: string, path: string): Promise<void> {
  try {
    // Unlike a rename, a link never replaces a file.
    await link(finished, path)
  } catch (error) {
    const { code = '' } = error as NodeJS.ErrnoException
    if (code === 'EEXIST') throw alreadyThere(path)
    if (!NO_LINKS.includes(code)) throw error
    await requireUnused(path)
    await rename(finished, path)
  }
  await syncFolder(dirname(path))
}

async function syncFolder(path: string): Promise<void> {
  // Windows cannot open a folder.
  if (process.platform === 'win32') return
  const folder = await open(path, 'r')
  try {
    await folder.sync()
  } finally {
    await folder.close()
  }
}

function alreadyThere(path: string): SetupError {
  return new SetupError('file_exists', `${path} already exists, and a backup never overwrites.`)
}
