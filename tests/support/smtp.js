import { once } from 'node:events'
import { SMTPServer } from 'smtp-server'
import { onTestFinished } from 'vitest'

/** A mail server on loopback that keeps what it is sent. */
export async function startSmtp() {
  const smtp = { messages: [], isDown: false }
  const server = new SMTPServer({
    disabledCommands: ['STARTTLS'],
    allowInsecureAuth: true,
    disableReverseLookup: true,
    onAuth: ({ username, password }, _session, done) =>
      done(password === 'p@ss' && !smtp.isDown ? null : new Error('No'), { user: username }),
    async onData(stream, { envelope }, done) {
      const raw = Buffer.concat(await stream.toArray()).toString()
      smtp.messages.push({
        raw,
        from: envelope.mailFrom.address,
        to: envelope.rcptTo.map(({ address }) => address),
      })
      done()
    },
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => new Promise((resolve) => server.close(resolve)))
  return Object.assign(smtp, {
    url: `smtp://acme:p%40ss@127.0.0.1:${server.server.address().port}`,
  })
}
