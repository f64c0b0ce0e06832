import type { Screen } from '../screen.js'
import { activityScreen } from './activity.js'
import { customerScreen } from './customer.js'
import { customersScreen } from './customers.js'
import { exportScreen } from './exports.js'
import { invoiceAccountScreen, statementCsvScreen } from './invoice-account.js'
import { invoicesScreen } from './invoices.js'
import { keysScreen } from './keys.js'
import { licenseScreen } from './license.js'
import { licensesScreen } from './licenses.js'
import { licensingScreen } from './licensing.js'
import { overviewScreen } from './overview.js'
import { paymentScreen, paymentsScreen } from './payments.js'
import { planScreen } from './plan.js'
import { productScreen, productsScreen } from './products.js'
import { reviewFileScreen, reviewScreen } from './review.js'
import { reviewsScreen } from './reviews.js'
import { clockScreen, mailboxScreen } from './sandbox.js'
import { serviceScreen } from './service.js'
import { serviceSettingsScreen } from './service-settings.js'
import { servicesScreen } from './services.js'
import { endpointScreen, webhooksScreen } from './webhooks.js'

/** In the order of the navigation, under its headings. */
const GROUPS: Record<string, Screen[]> = {
  Business: [
    overviewScreen,
    customersScreen,
    customerScreen,
    paymentsScreen,
    paymentScreen,
    productsScreen,
    productScreen,
    planScreen,
    exportScreen,
  ],
  Selling: [
    licensesScreen,
    licenseScreen,
    licensingScreen,
    servicesScreen,
    serviceScreen,
    serviceSettingsScreen,
    reviewsScreen,
    reviewScreen,
    reviewFileScreen,
    invoicesScreen,
    invoiceAccountScreen,
    statementCsvScreen,
  ],
  Platform: [webhooksScreen, endpointScreen, keysScreen, activityScreen],
  Sandbox: [clockScreen, mailboxScreen],
}

/** An action's name must be unique among them all. */
export const SCREENS: Screen[] = Object.entries(GROUPS).flatMap(([group, screens]) =>
  screens.map((screen) => ({ ...screen, group })),
)
