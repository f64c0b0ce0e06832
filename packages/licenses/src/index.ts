export { LICENSE_TIERS } from '@solvapay/core'
