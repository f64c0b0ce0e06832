import type { Logger } from 'pino'
import type { Environment } from '../environment.js'
import { errorBody } from '../http/errors.js'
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

export function sendLinkError(
  environment: Environment,
  error: unknown,
  log: Logger,
): Promise<Response> {
  const { statusCode, message } = errorBody(error, log)
  const heading = statusCode === 404 ? 'Link not found' : 'Something went wrong'
  const body = <Notice heading={heading} text={message} />
  return sendPage(environment, { title: heading, status: statusCode, body })
}
