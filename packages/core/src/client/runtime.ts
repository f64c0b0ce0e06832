/**
 * Whether one request may wait for I/O that another began. Cloudflare's runtime ends a request's
 * I/O with the request, which would leave the others waiting for ever.
 */
export function canShareWork(): boolean {
  const runtime = globalThis as { navigator?: { userAgent?: string } }
  return runtime.navigator?.userAgent !== 'Cloudflare-Workers'
}
