import * as z from 'zod'
import {
  createVirtualTools,
  type VirtualTool,
  type VirtualToolDefinition,
  type VirtualToolsClient,
  type VirtualToolsOptions,
} from './tools.js'

/** An `McpServer`. Its own types are left out, so that the MCP SDK is not a dependency. */
export interface McpServerLike {
  registerTool(name: string, config: never, handler: never): unknown
}

/** The options of `solvaPay.registerVirtualToolsMcp`. */
export interface RegisterVirtualToolsOptions extends VirtualToolsOptions {
  filter?: ((tool: VirtualTool) => boolean) | undefined
  /** Renames a tool, or changes its description. */
  mapDefinition?: ((tool: VirtualTool) => VirtualToolDefinition) | undefined
  wrapHandler?:
    | ((handler: VirtualTool['handler'], tool: VirtualToolDefinition) => VirtualTool['handler'])
    | undefined
}

export function registerVirtualTools(
  server: McpServerLike,
  solvaPay: VirtualToolsClient,
  options: RegisterVirtualToolsOptions,
): void {
  const { filter = () => true, mapDefinition, wrapHandler } = options
  for (const original of createVirtualTools(solvaPay, options).filter(filter)) {
    const tool = { ...original, ...mapDefinition?.(original) }
    const { properties, required } = tool.inputSchema
    const inputSchema = zodFieldsOf(properties, required)
    const handler = wrapHandler?.(tool.handler, tool) ?? tool.handler
    const config = { description: tool.description, inputSchema }
    server.registerTool(tool.name, config as never, handler as never)
  }
}

/** The `properties` of a JSON Schema, as the zod fields that `McpServer` takes. */
function zodFieldsOf(
  properties: Record<string, object>,
  required: string[] = [],
): Record<string, z.ZodType> {
  const fields = Object.entries(properties).map(([name, schema]) => {
    const field = z.fromJSONSchema(schema as z.core.JSONSchema.JSONSchema)
    return [name, required.includes(name) ? field : field.optional()]
  })
  return Object.fromEntries(fields)
}
