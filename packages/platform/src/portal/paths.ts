export const PORTAL_PATH = '/customer/manage'

/** The place of the license page, to which the pricing page and mail send people. */
export const LICENSES = '/licenses'
/** The same for service keys. */
export const SERVICES = '/services'

/** The path of a portal page, from its place in the portal: `portalPath('/card')`. */
export function portalPath(page = ''): string {
  return PORTAL_PATH + page
}

/** The same, for a page that is to show one of its `done` messages. */
export function withDone(page: string, done: string): string {
  return `${portalPath(page)}?done=${done}`
}
