import { invalidOption } from '@solvapay/core'
import {
  buildSolvaPayDescriptors,
  type DescriptorOptions,
  type ResourceDescriptor,
  type SolvaPayLike,
  type ToolExtra,
} from '@solvapay/mcp-core'
import type { AnyMcpServer, SdkLine } from './line.js'
import {
  type OptionalSchema,
  type PayableToolOptions,
  registerPaid,
  registerTools,
} from './register.js'

type ToolOf<Server extends AnyMcpServer> = ReturnType<Server['registerTool']>

type ServerToolOptions<Input extends OptionalSchema, Output extends OptionalSchema> = Omit<
  PayableToolOptions<Input, Output>,
  'solvaPay' | 'product'
> & { product?: string }

/** `registerPayableTool` with the server, its `solvaPay`, product and `getCustomerRef` filled in. */
export type RegisterPayableOn<Server extends AnyMcpServer> = <
  Input extends OptionalSchema = undefined,
  Output extends OptionalSchema = undefined,
>(
  name: string,
  options: ServerToolOptions<Input, Output>,
) => ToolOf<Server>

export interface ToolsContext<Server extends AnyMcpServer, Client extends SolvaPayLike> {
  server: Server
  solvaPay: Client
  productRef: string
  resourceUri: string | undefined
  registerPayable: RegisterPayableOn<Server>
}

export interface ServerOptions<Server extends AnyMcpServer, Client extends SolvaPayLike>
  extends DescriptorOptions {
  solvaPay: Client
  /** Registers your own tools, paid or free. */
  additionalTools?: ((context: ToolsContext<Server, Client>) => void) | undefined
  /** A file to serve as the widget, in place of `readHtml`. */
  htmlPath?: string | undefined
  /** The server's public address, which clients show as its website. */
  publicBaseUrl?: string | undefined
  serverName?: string | undefined
  serverVersion?: string | undefined
}

/**
 * Checks the options once, and gives a function that builds a server from them. Over stateless HTTP
 * that function runs for every request.
 */
export function serverFactory<Server extends AnyMcpServer, Client extends SolvaPayLike>(
  line: SdkLine<Server>,
  options: ServerOptions<Server, Client>,
): () => Server {
  const { solvaPay, productRef, htmlPath, publicBaseUrl, getCustomerRef } = options
  if (
    publicBaseUrl !== undefined &&
    !(/^https?:\/\//i.test(publicBaseUrl.trim()) && URL.canParse(publicBaseUrl))
  ) {
    throw invalidOption('publicBaseUrl must be an http or https URL.')
  }
  if (htmlPath && options.readHtml) throw invalidOption('Give htmlPath or readHtml, not both.')
  const readHtml = htmlPath
    ? () => process.getBuiltinModule('node:fs/promises').readFile(htmlPath, 'utf8')
    : options.readHtml
  const { tools, resource } = buildSolvaPayDescriptors({ ...options, readHtml })
  const identity = {
    name: options.serverName ?? 'solvapay-mcp-server',
    version: options.serverVersion ?? '1.0.0',
    websiteUrl: publicBaseUrl,
  }

  return () => {
    const server = line.createServer(identity, {})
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
        registerPaid<unknown, Input, Output>(line, server, name, {
          ...tool,
          solvaPay,
          product: tool.product ?? productRef,
          getCustomerRef:
            tool.getCustomerRef ??
            (getCustomerRef && ((_args: unknown, extra?: ToolExtra) => getCustomerRef(extra))),
        }) as ToolOf<Server>,
    })
    return server
  }
}

function registerWidget(
  server: AnyMcpServer,
  { uri, mimeType, readHtml }: ResourceDescriptor,
): void {
  const read = async () => ({ contents: [{ uri, mimeType, text: await readHtml() }] })
  server.registerResource('widget', uri as never, { mimeType } as never, read as never)
}
