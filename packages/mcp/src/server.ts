import { readFile } from 'node:fs/promises'
import type { RegisteredTool } from '@modelcontextprotocol/sdk/server/mcp.js'
import { McpServer } from '@modelcontextprotocol/sdk/server/mcp.js'
import { invalidOption } from '@solvapay/core'
import {
  buildSolvaPayDescriptors,
  type DescriptorOptions,
  type ResourceDescriptor,
  type SolvaPayLike,
  type ToolExtra,
} from '@solvapay/mcp-core'
import {
  type OptionalSchema,
  type PayableToolOptions,
  registerPayableTool,
  registerTools,
} from './register.js'

type ServerToolOptions<Input extends OptionalSchema, Output extends OptionalSchema> = Omit<
  PayableToolOptions<Input, Output>,
  'solvaPay' | 'product'
> & { product?: string }

/** `registerPayableTool` with the server, its `solvaPay`, product and `getCustomerRef` filled in. */
export type RegisterPayable = <
  Input extends OptionalSchema = undefined,
  Output extends OptionalSchema = undefined,
>(
  name: string,
  options: ServerToolOptions<Input, Output>,
) => RegisteredTool

export interface AdditionalToolsContext<Client extends SolvaPayLike = SolvaPayLike> {
  server: McpServer
  solvaPay: Client
  productRef: string
  resourceUri: string | undefined
  registerPayable: RegisterPayable
}

export interface SolvaPayMcpServerOptions<Client extends SolvaPayLike = SolvaPayLike>
  extends DescriptorOptions {
  solvaPay: Client
  /** Registers your own tools, paid or free. */
  additionalTools?: ((context: AdditionalToolsContext<Client>) => void) | undefined
  /** A file to serve as the widget, in place of `readHtml`. */
  htmlPath?: string | undefined
  /** The server's public address, which clients show as its website. */
  publicBaseUrl?: string | undefined
  serverName?: string | undefined
  serverVersion?: string | undefined
}

/** An MCP server with the tools that gates point to, and your own beside them. */
export function createSolvaPayMcpServer<Client extends SolvaPayLike>(
  options: SolvaPayMcpServerOptions<Client>,
): McpServer {
  const { solvaPay, productRef, htmlPath, publicBaseUrl, getCustomerRef } = options
  if (
    publicBaseUrl !== undefined &&
    !(/^https?:\/\//i.test(publicBaseUrl) && URL.canParse(publicBaseUrl))
  ) {
    throw invalidOption('publicBaseUrl must be an http or https URL.')
  }
  if (htmlPath && options.readHtml) throw invalidOption('Give htmlPath or readHtml, not both.')
  const readHtml = htmlPath ? () => readFile(htmlPath, 'utf8') : options.readHtml
  const { tools, resource } = buildSolvaPayDescriptors({ ...options, readHtml })

  const server = new McpServer({
    name: options.serverName ?? 'solvapay-mcp-server',
    version: options.serverVersion ?? '1.0.0',
    websiteUrl: publicBaseUrl,
  })
  registerTools(server, tools)
  if (resource) registerWidget(server, resource)

  options.additionalTools?.({
    server,
    solvaPay,
    productRef,
    resourceUri: resource?.uri ?? options.resourceUri,
    registerPayable: <Input extends OptionalSchema, Output extends OptionalSchema>(
      name: string,
      tool: ServerToolOptions<Input, Output>,
    ) =>
      registerPayableTool<Input, Output>(server, name, {
        ...tool,
        solvaPay,
        product: tool.product ?? productRef,
        getCustomerRef:
          tool.getCustomerRef ??
          (getCustomerRef && ((_args: unknown, extra?: ToolExtra) => getCustomerRef(extra))),
      }),
  })
  return server
}

function registerWidget(server: McpServer, { uri, mimeType, readHtml }: ResourceDescriptor): void {
  server.registerResource('widget', uri, { mimeType }, async () => ({
    contents: [{ uri, mimeType, text: await readHtml() }],
  }))
}
