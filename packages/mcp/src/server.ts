import { invalidOption } from '@solvapay/core'
import { checkedUrl } from '@solvapay/core/client'
import {
  buildSolvaPayDescriptors,
  type DescriptorOptions,
  type Icon,
  type SolvaPayLike,
  type ToolExtra,
} from '@solvapay/mcp-core'
import { intercepting } from './intercept.js'
import type { AnyMcpServer, SdkLine } from './line.js'
import { type HiddenAudiences, listShaper } from './listing.js'
import {
  type OptionalSchema,
  type PayableToolOptions,
  registerPaid,
  registerTools,
} from './register.js'
import { registerDocs, registerPrompt, registerWidget } from './register-content.js'
import { attachNotes } from './server-notes.js'
import { widgetSource } from './widget-source.js'

const UI_EXTENSION = 'io.modelcontextprotocol/ui'
const NOTHING_BUILT_IN = { tools: [], resource: undefined, prompts: [], docsResources: [] }

type ToolOf<Server extends AnyMcpServer> = ReturnType<Server['registerTool']>

type ServerToolOptions<Input extends OptionalSchema, Output extends OptionalSchema> = Omit<
  PayableToolOptions<Input, Output>,
  'solvaPay' | 'product' | 'defaultProduct'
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
  /** Registers your own tools, paid or free, before it returns: it must not be async. */
  additionalTools?: ((context: ToolsContext<Server, Client>) => void) | undefined
  /** False leaves out the built-in tools, with their widget, prompts and docs. No tool can then be payable. */
  accountTools?: boolean | undefined
  /** A file to serve in place of the built-in widget. */
  htmlPath?: string | undefined
  /** Both are true by default. */
  registerPrompts?: boolean | undefined
  registerDocsResources?: boolean | undefined
  /** Leaves tools out of the list by their `_meta.audience`. They can still be called. */
  hideToolsByAudience?: HiddenAudiences | undefined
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
  const { solvaPay, productRef, publicBaseUrl, getCustomerRef, selling, branding } = options
  if (publicBaseUrl !== undefined) checkedUrl('publicBaseUrl', publicBaseUrl)
  const hasAccountTools = options.accountTools !== false
  const builtIn = buildSolvaPayDescriptors({ ...options, readHtml: widgetSource(options) })
  const descriptors = hasAccountTools ? builtIn : { ...builtIn, ...NOTHING_BUILT_IN }
  const { tools, resource } = descriptors
  const prompts = options.registerPrompts === false ? [] : descriptors.prompts
  const docs = options.registerDocsResources === false ? [] : descriptors.docsResources
  const shapeLists = listShaper(options, descriptors)
  const identity = {
    name: options.serverName ?? branding?.brandName ?? 'solvapay-mcp-server',
    title: branding?.brandName,
    version: options.serverVersion ?? '1.0.0',
    websiteUrl: publicBaseUrl,
    icons: descriptors.icons,
  }

  function addOwnTools(server: Server): void {
    const returned: unknown = options.additionalTools?.({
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
    assertFinished(returned)
  }

  return () => {
    const extensions = resource && { [UI_EXTENSION]: { mimeTypes: [resource.mimeType] } }
    const server = line.createServer(identity, extensions ? { extensions } : {})
    const icons = new Map<string, Icon[]>()
    attachNotes(server, { selling, defaultProduct: productRef, icons, hasAccountTools })
    intercepting(server, shapeLists(icons), () => {
      registerTools(server, tools)
      if (resource) registerWidget(server, resource, selling)
      for (const page of docs) registerDocs(server, page)
      for (const prompt of prompts) registerPrompt(server, prompt)
      addOwnTools(server)
    })
    return server
  }
}

/** A server is connected as soon as it is built, so a tool that came later would be missing at times. */
function assertFinished(returned: unknown): void {
  if (!(returned instanceof Promise)) return
  // The mistake to report is this one, and not whatever the rest of the function goes on to do.
  returned.catch(() => {})
  throw invalidOption(
    'additionalTools must not be async. Await what the tools need before you make the server.',
  )
}
