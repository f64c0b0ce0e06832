import type { Environment } from '../environment.js'
import type { HttpEnv } from '../http/env.js'
import { errorBody } from '../http/errors.js'
import { Notice, sendPage } from './layout.js'

/** An error handler that answers with a page, and with a way on from it if there is one. */
export function errorPage(environment: Environment, wayOn?: { href: string; label: string }) {
  return (error: Error, http: { var: HttpEnv['Variables'] }): Promise<Response> => {
    const { statusCode, message } = errorBody(error, http.var.log)
    const heading = statusCode === 404 ? 'Not found' : 'That did not work'
    const body = (
      <>
        <Notice heading={heading} text={message} />
        {wayOn && (
          <a class="button" href={wayOn.href}>
            {wayOn.label}
          </a>
        )}
      </>
    )
    return sendPage(environment, { title: heading, status: statusCode, body })
  }
}
