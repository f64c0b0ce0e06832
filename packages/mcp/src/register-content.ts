import type {
  DocsResourceDescriptor,
  PromptDescriptor,
  ResourceDescriptor,
  Selling,
  ToolExtra,
} from '@solvapay/mcp-core'
import { maySell } from '@solvapay/mcp-core/internal'
import type { AnyMcpServer } from './line.js'

export function registerWidget(
  server: AnyMcpServer,
  { uri, mimeType, meta: _meta, readHtml }: ResourceDescriptor,
  selling: Selling | undefined,
): void {
  async function read(_uri: URL, extra: ToolExtra) {
    if (!(await maySell(selling, extra))) throw new Error(`${uri} is not available on this host.`)
    return { contents: [{ uri, mimeType, _meta, text: await readHtml() }] }
  }
  server.registerResource('widget', uri as never, { mimeType, _meta } as never, read as never)
}

export function registerDocs(server: AnyMcpServer, page: DocsResourceDescriptor): void {
  const { name, uri, title, description, mimeType } = page
  async function read(_uri: URL, extra: ToolExtra) {
    return { contents: [{ uri, mimeType, text: await page.readBody(extra) }] }
  }
  const config = { title, description, mimeType }
  server.registerResource(name, uri as never, config as never, read as never)
}

/** Adds a framework-neutral prompt descriptor to an `McpServer`. */
export function registerPrompt(server: AnyMcpServer, prompt: PromptDescriptor): void {
  const { name, title, description, argsSchema, handler } = prompt
  // The SDK passes arguments only to a prompt that declares some.
  const callback = argsSchema ? handler : (extra: ToolExtra) => handler({}, extra)
  server.registerPrompt(name, { title, description, argsSchema } as never, callback as never)
}
