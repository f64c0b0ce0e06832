import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { RequestError } from '../errors.js'
import { parseInput } from '../http/route.js'
import { membersOf, partsOf, withMember } from './json-parts.js'

const MAX_BATCH = 100

// Servers route a response by its id alone. If a tool call kept its own, a client could collect
// its result as the answer to a free request with the same id.
const CALL_MARK = 'solvapay-call:'

export type Id = string | number

const id = z.union([z.string().max(256), z.int()])

const clientMessage = z.strictObject({
  jsonrpc: z.literal('2.0'),
  id: id.nullish().refine((value) => !String(value).startsWith(CALL_MARK), 'This id is reserved'),
  method: z
    .string()
    .regex(/^[!-~]{1,256}$/)
    .optional(),
  params: z.unknown().optional(),
  result: z.unknown().optional(),
  error: z.unknown().optional(),
})
const toolCall = z.object({
  id,
  method: z.literal('tools/call'),
  params: z.object({ name: wire.identifier }),
})
const cancellation = z.object({
  method: z.literal('notifications/cancelled'),
  params: z.object({ requestId: id }),
})

export interface ClientMessage {
  /** What the server is sent. */
  text: string
  call?: { id: Id; tool: string }
  /** The id of the tool call that it cancels. */
  cancels?: Id
}

export interface ServerMessage {
  /** What the client is sent. */
  text: string
  /** If it is the response to a tool call. */
  answers?: { id: Id; isDelivered: boolean }
}

/** Refuses whatever a server might read as another call than the one that we meter. */
export function readClientMessages(body: Buffer): { messages: ClientMessage[]; isBatch: boolean } {
  const { texts, isBatch } = split(() => new TextDecoder('utf-8', { fatal: true }).decode(body))
  if (!texts) throw new RequestError(400, 'invalid_json', 'The body is not valid JSON in UTF-8.')
  if (texts.length === 0 || texts.length > MAX_BATCH) {
    throw invalid(`A batch must have from 1 to ${MAX_BATCH} messages.`)
  }
  const messages = texts.map(readClientMessage)
  const ids = messages.flatMap(({ call }) => call?.id ?? [])
  if (new Set(ids).size < ids.length) throw invalid('Two tool calls have the same id.')
  return { messages, isBatch }
}

function readClientMessage(text: string): ClientMessage {
  const message = parseInput(clientMessage, JSON.parse(text))
  assertDistinctNames(text)
  const params = () => new Map(membersOf(text)).get('params') as string

  if (message.method?.toLowerCase() === 'tools/call') {
    const call = parseInput(toolCall, message)
    assertDistinctNames(params())
    return {
      text: withMember(text, 'id', marked(call.id)),
      call: { id: call.id, tool: call.params.name },
    }
  }
  const cancels = cancellation.safeParse(message).data?.params.requestId
  if (cancels === undefined) return { text }
  const ofCall = withMember(params(), 'requestId', marked(cancels))
  return { text: withMember(text, 'params', ofCall), cancels }
}

/** The messages in a server's JSON, or nothing if it is not JSON. */
export function readServerMessages(json: string): ServerMessage[] | undefined {
  return split(() => json).texts?.map((text) => {
    const { id, method, result } = Object(JSON.parse(text))
    const callId = method === undefined ? unmarked(id) : undefined
    if (callId === undefined) return { text }
    // A server that asks for input has not done the work yet. The call that brings it is charged.
    const isDelivered = Boolean(result) && !result.isError && result.resultType !== 'input_required'
    return {
      text: withMember(text, 'id', JSON.stringify(callId)),
      answers: { id: callId, isDelivered },
    }
  })
}

export function errorMessage(id: Id | null, code: number, message: string, data?: object): string {
  return JSON.stringify({ jsonrpc: '2.0', id, error: { code, message, data } })
}

function split(read: () => string): { texts: string[] | undefined; isBatch: boolean } {
  try {
    const json = read()
    const isBatch = Array.isArray(JSON.parse(json))
    return { texts: isBatch ? partsOf(json) : [json], isBatch }
  } catch {
    return { texts: undefined, isBatch: false }
  }
}

/** Parsers differ on which of two like names counts, and some ignore case. */
function assertDistinctNames(object: string): void {
  const names = membersOf(object).map(([name]) => name.toUpperCase())
  if (new Set(names).size < names.length) throw invalid('A message has the same field twice.')
}

function marked(id: Id): string {
  return JSON.stringify(CALL_MARK + JSON.stringify(id))
}

function unmarked(id: unknown): Id | undefined {
  if (typeof id !== 'string' || !id.startsWith(CALL_MARK)) return undefined
  return JSON.parse(id.slice(CALL_MARK.length))
}

function invalid(message: string): RequestError {
  return new RequestError(400, 'invalid_request', message)
}
