import type { PortalPage } from '../page.js'
import { cancelPage } from './cancel.js'
import { capsPage } from './caps.js'
import { cardPage, removeCardPage } from './card.js'
import { clientsPage } from './clients.js'
import { licensesPage } from './licenses.js'
import { overviewPage } from './overview.js'
import { receiptPage, receiptsPage } from './receipts.js'
import { rechargePage } from './recharge.js'
import { servicesPage } from './services.js'
import { usagePage } from './usage.js'

/** Every page, in the order of the navigation. */
export const PAGES: PortalPage[] = [
  overviewPage,
  cancelPage,
  licensesPage,
  servicesPage,
  usagePage,
  capsPage,
  receiptsPage,
  receiptPage,
  cardPage,
  removeCardPage,
  rechargePage,
  clientsPage,
]
