import type { Environment } from '../environment.js'
import { Notice, sendPage } from '../pages/layout.js'

// What every page that takes a payment may have to say.

export function describeDecline({ sandbox }: Environment): string {
  const cause = sandbox ? 'The card was declined' : 'This payment could not be taken'
  return `${cause}, and nothing was charged. You can try again.`
}

export function sendConfirming(environment: Environment): Promise<Response> {
  const text = 'This page updates by itself. There is no need to pay again.'
  const body = <Notice heading="Your payment is being confirmed" text={text} />
  return sendPage(environment, { title: 'Confirming', refreshSeconds: 3, body })
}
