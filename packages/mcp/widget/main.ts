import { Flow } from './flow.js'
import { Frame } from './frame.js'
import { Host } from './host.js'

const host = new Host()
const frame = new Frame(document.body)
const flow = new Flow(host, frame)

await host.connect({
  onInput: (args) => flow.expect(args),
  onResult: (result) => flow.receive(result),
  onCancel: () => frame.hide(),
  onTeardown: () => frame.hide(),
})
