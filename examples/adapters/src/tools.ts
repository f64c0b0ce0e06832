// What both adapters serve: the built-in account tools, and one paid tool beside them.
import {
  buildPayableHandler,
  buildSolvaPayDescriptors,
  type ToolDescriptor,
} from '@solvapay/mcp-core'
import { createSolvaPay } from '@solvapay/server'
import { z } from 'zod'

const solvaPay = createSolvaPay()
const productRef = 'prd_words'
// On stdio there is no token: whoever started the process is the customer.
const getCustomerRef = () => process.env.USER_ID ?? 'local-user'

const countWords: ToolDescriptor = {
  name: 'count_words',
  description: 'Counts the words in a text.',
  inputSchema: { text: z.string() },
  handler: buildPayableHandler(
    solvaPay,
    { product: productRef, tool: 'count_words', getCustomerRef },
    ({ text }, ctx) => ctx.respond({ words: String(text).match(/\S+/g)?.length ?? 0 }),
  ),
}

const descriptors = buildSolvaPayDescriptors({ solvaPay, productRef, getCustomerRef })

export const tools = [...descriptors.tools, countWords]

/** A descriptor's fields as one zod object. */
export const inputOf = (tool: ToolDescriptor) => z.object(tool.inputSchema as z.ZodRawShape)
