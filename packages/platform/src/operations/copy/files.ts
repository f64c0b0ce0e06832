import { link, lstat, open, rename } from 'node:fs/promises'
import { dirname } from 'node:path'
import { SetupError } from '../../errors.js'

/** How a file system says that it has no hard links. */
const NO_LINKS = ['EPERM', 'ENOTSUP', 'ENOSYS']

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
