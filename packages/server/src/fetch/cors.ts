/** Which pages may call the routes. */
export interface CorsOptions {
  /** The origins whose pages may call these routes. The default, `['*']`, is all, without cookies. */
  origins?: string[] | undefined
}

/** Lets the request's origin read the response, if it is one of those allowed. */
export function withCors(
  response: Response,
  request: Request,
  { origins = ['*'] }: CorsOptions,
): Response {
  const { headers } = response
  const origin = origins.includes('*') ? '*' : request.headers.get('origin')
  if (origin !== '*') headers.append('vary', 'Origin')
  if (!origin || !origins.includes(origin)) return response

  headers.set('access-control-allow-origin', origin)
  if (request.method === 'OPTIONS') {
    const asked = request.headers.get('access-control-request-headers')
    headers.set('access-control-allow-headers', asked ?? 'authorization, content-type')
    headers.set('access-control-allow-methods', 'GET, POST, PUT, DELETE, OPTIONS')
    headers.set('access-control-max-age', '600')
  }
  return response
}
