import { PLACEHOLDER_EMAIL_DOMAIN } from '@solvapay/core'

/** Whether this stands in for an address that nobody gave us. A deleted customer has one too. */
export function isPlaceholder(email: string): boolean {
  return email.endsWith(`@${PLACEHOLDER_EMAIL_DOMAIN}`)
}

/** `a•••@e•••`: enough for its owner to know which inbox to open, and of no use to anyone else. */
export function maskAddress(email: string): string {
  return email
    .split('@', 2)
    .map(([first = '']) => `${first}•••`)
    .join('@')
}
