// Runs in the browser: a chat application, as far as a widget can tell.
import { AppBridge, PostMessageTransport } from '@modelcontextprotocol/ext-apps/app-bridge'
import { Client } from '@modelcontextprotocol/sdk/client/index.js'

/** The policy of the MCP Apps specification for a resource that declares no origins. */
const DEFAULT_CSP = [
  "default-src 'none'",
  "script-src 'self' 'unsafe-inline'",
  "style-src 'self' 'unsafe-inline'",
  "img-src 'self' data:",
  "media-src 'self' data:",
  "connect-src 'none'",
  "frame-src 'none'",
].join('; ')

/** The test carries these messages to and from the server. */
const transport = {
  start: async () => {},
  close: async () => {},
  send: (message) => window.toServer(message),
}
window.fromServer = (message) => transport.onmessage(message)

window.mount = async ({ tool, args, capabilities, hostContext }) => {
  const client = new Client({ name: 'chat', version: '1.0.0' })
  await client.connect(transport)
  const { tools } = await client.listTools()
  const result = await client.callTool({ name: tool, arguments: args })
  const advertised = tools.find(({ name }) => name === tool)._meta?.ui ?? result._meta.ui
  const { contents } = await client.readResource({ uri: advertised.resourceUri })

  const frame = document.querySelector('iframe')
  const bridge = new AppBridge(client, { name: 'chat', version: '1.0.0' }, capabilities, {
    hostContext,
  })
  window.bridge = bridge
  bridge.onopenlink = ({ url }) => window.openLink(url)
  bridge.onmessage = ({ content }) => window.record('messages', content[0].text)
  bridge.onupdatemodelcontext = ({ content }) => window.record('contexts', content[0].text)
  bridge.onsizechange = ({ height }) => {
    frame.style.height = `${height}px`
  }
  const initialized = new Promise((resolve) => {
    bridge.oninitialized = resolve
  })
  await bridge.connect(new PostMessageTransport(frame.contentWindow, frame.contentWindow))

  const policy = `<meta http-equiv="Content-Security-Policy" content="${DEFAULT_CSP}">`
  frame.srcdoc = contents[0].text.replace('<head>', `<head>${policy}`)
  await initialized
  await bridge.sendToolInput({ arguments: args })
  await bridge.sendToolResult(result)
}
