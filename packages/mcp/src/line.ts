import type { Icon, ObjectSchema } from '@solvapay/mcp-core'

/**
 * An `McpServer` of either line of the MCP SDK. The two take the same arguments, but type them
 * apart, so the types are left open here.
 */
export interface AnyMcpServer<Tool = unknown> {
  registerTool(name: string, config: never, callback: never): Tool
  registerResource(name: string, uri: never, config: never, read: never): unknown
  registerPrompt(name: string, config: never, callback: never): unknown
}

interface ServerIdentity {
  name: string
  version: string
  websiteUrl: string | undefined
  title?: string | undefined
  icons?: Icon[] | undefined
}

/** All that differs between the two lines of the MCP SDK when a server is built. */
export interface SdkLine<Server extends AnyMcpServer> {
  createServer(identity: ServerIdentity, capabilities: Record<string, object>): Server
  /** The JSON Schema that this line publishes for a tool's output. */
  publishedSchema(outputSchema: ObjectSchema): object
}
