// Uses every call, option, hook and result field that Vend documents, none of them narrowed first.
import { Server } from '@modelcontextprotocol/sdk/server/index.js'
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js'
import { CallToolRequestSchema, ListToolsRequestSchema } from '@modelcontextprotocol/sdk/types.js'
import {
  type ActivationResult,
  createToolGuard,
  type ValidationResult,
  type VendGuard,
  vendAuth,
} from '@solvapay/licenses'

const heard = new Set<string>()
const guard: VendGuard = vendAuth({
  // biome-ignore lint/style/noNonNullAssertion: programs for Vend pass it this way
  apiKey: process.env.VEND_API_KEY!,
  gates: { report: 'free', run: 'pro', deploy: 'business' },
  licenseKey: 'VEND-XXXX-...',
  cacheTtl: 300,
  errorCacheTtl: 30,
  onValidate(result, fromCache) {
    heard.add(`validate ${result.valid} ${result.tier || result.reason} ${fromCache}`)
  },
  onActivate: (result) => heard.add(`activate ${result.success} ${typeof result.activationId}`),
  onUsage: (toolName, success) => heard.add(`usage ${toolName} ${success}`),
  onError: (operation, error) => heard.add(`error ${operation} ${error.message}`),
})

await guard.validate()
guard.licenseKey = process.env.VEND_LICENSE_KEY
const activation: ActivationResult = await guard.activate('desktop', crypto.randomUUID())
if (!activation.activated) console.error(activation.reason)

async function report() {
  const result: ValidationResult = await guard.validate()
  const { tierName, toolGates, requestLimit, activationsRemaining } = result
  guard.recordUsage('report')
  const isRecorded: boolean = await guard.recordUsage('report')
  const advice = (await guard.canAccess('deploy')) ? '' : guard.upgradeMessage('deploy')
  const plan = { tier: guard.tier, tierName, toolGates, requestLimit, activationsRemaining }
  return JSON.stringify({ ...plan, isRecorded, advice, heard: [...heard] })
}

const server = new Server({ name: 'licensed', version: '1.0.0' }, { capabilities: { tools: {} } })
const gated = createToolGuard(guard)
server.setRequestHandler(ListToolsRequestSchema, () => ({ tools: [] }))
server.setRequestHandler(
  CallToolRequestSchema,
  gated(async (request, extra) => {
    extra.signal.throwIfAborted()
    const { name, arguments: args } = request.params
    const text = name === 'report' ? await report() : `ran ${args?.job}`
    return { content: [{ type: 'text', text }] }
  }),
)
await server.connect(new StdioServerTransport())
