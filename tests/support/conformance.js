import { inputRequired } from '@modelcontextprotocol/server'

const DONE = { content: [{ type: 'text', text: 'Done' }] }

/** The tools that the conformance suite calls by name. */
export function withFixtures({ server }) {
  const messages = [{ role: 'user', content: { type: 'text', text: 'Hello' } }]
  server.registerTool('test_missing_capability', { description: 'Asks for sampling' }, () =>
    inputRequired({
      inputRequests: { reply: inputRequired.createMessage({ messages, maxTokens: 10 }) },
    }),
  )
  server.registerTool('test_streaming_elicitation', { description: 'Asks a question' }, () => {
    const question = { message: 'Go on?', requestedSchema: { type: 'object', properties: {} } }
    return inputRequired({ inputRequests: { answer: inputRequired.elicit(question) } })
  })
  server.registerTool('test_logging_tool', { description: 'Logs a line' }, async ({ mcpReq }) => {
    await mcpReq.log('info', 'Working')
    return DONE
  })
}
