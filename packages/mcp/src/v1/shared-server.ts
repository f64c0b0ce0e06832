import type { Transport, TransportSendOptions } from '@modelcontextprotocol/sdk/shared/transport.js'
import type {
  JSONRPCMessage,
  MessageExtraInfo,
  RequestId,
} from '@modelcontextprotocol/sdk/types.js'

interface Call {
  transport: Transport
  /** As its client numbered it. */
  id: RequestId
}

/** An `McpServer`, or the low-level `Server`. */
export interface Connectable {
  connect(transport: Transport): Promise<void>
}

/**
 * Lets many transports use one server, which by itself takes only one. Clients number their requests
 * alike, so each is given a number of its own on the way in, and its client's again on the way out.
 */
export class SharedServer implements Transport {
  onmessage?: (message: JSONRPCMessage, extra?: MessageExtraInfo) => void
  readonly #server: Connectable
  readonly #calls = new Map<RequestId, Call>()
  /** The server's own requests, and whom each was put to. */
  readonly #questions = new Map<RequestId, Transport>()
  #connected: Promise<void> | undefined
  #lastId = 0

  constructor(server: Connectable) {
    this.#server = server
  }

  async attach(transport: Transport): Promise<void> {
    this.#connected ??= this.#server.connect(this)
    await this.#connected
    transport.onmessage = (message, extra) => this.#receive(transport, message, extra)
    transport.onclose = () => {
      this.#cancel((call) => call.transport === transport)
      for (const [id, asked] of this.#questions) if (asked === transport) this.#questions.delete(id)
    }
    await transport.start()
  }

  async start(): Promise<void> {}

  async close(): Promise<void> {
    await Promise.all([...this.#calls.values()].map(({ transport }) => transport.close()))
  }

  /** What belongs to no call is dropped, since nothing says which customer it is for. */
  async send(message: JSONRPCMessage, options?: TransportSendOptions): Promise<void> {
    const sharedId = 'method' in message ? options?.relatedRequestId : message.id
    const call = sharedId === undefined ? undefined : this.#calls.get(sharedId)
    if (!call || sharedId === undefined) return

    if ('method' in message) {
      if ('id' in message) this.#questions.set(message.id, call.transport)
      return call.transport.send(message, { relatedRequestId: call.id })
    }
    this.#calls.delete(sharedId)
    return call.transport.send({ ...message, id: call.id })
  }

  #receive(transport: Transport, message: JSONRPCMessage, extra?: MessageExtraInfo): void {
    if (!('method' in message)) {
      const { id = '' } = message
      if (this.#questions.get(id) !== transport) return
      this.#questions.delete(id)
      this.onmessage?.(message, extra)
    } else if ('id' in message) {
      const id = ++this.#lastId
      this.#calls.set(id, { transport, id: message.id })
      this.onmessage?.({ ...message, id }, extra)
    } else if (message.method === 'notifications/cancelled') {
      this.#cancel((call) => call.transport === transport && call.id === message.params?.requestId)
    } else {
      this.onmessage?.(message, extra)
    }
  }

  #cancel(isMeant: (call: Call) => boolean): void {
    for (const [requestId, call] of this.#calls) {
      if (!isMeant(call)) continue
      this.#calls.delete(requestId)
      this.onmessage?.({ jsonrpc: '2.0', method: 'notifications/cancelled', params: { requestId } })
    }
  }
}
