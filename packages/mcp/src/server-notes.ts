import type { Icon, Selling } from '@solvapay/mcp-core'
import type { AnyMcpServer } from './line.js'

/** What a server of ours shares with the tools that are added to it, by whichever function. */
interface ServerNotes {
  selling: Selling | undefined
  defaultProduct: string
  /** By tool name. */
  icons: Map<string, Icon[]>
  hasAccountTools: boolean
  /** The most that any of its tools has asked for. */
  maxMessageBytes?: number
}

const NOTES = Symbol('solvapay.notes')

type Noted = AnyMcpServer & { [NOTES]?: ServerNotes }

export function attachNotes(server: Noted, notes: ServerNotes): void {
  server[NOTES] = notes
}

/** Undefined for a server that the merchant made. */
export function notesOf(server: Noted): ServerNotes | undefined {
  return server[NOTES]
}
