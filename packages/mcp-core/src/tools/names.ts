/** The names of the built-in tools. */
export const MCP_TOOL_NAMES = Object.freeze({
  upgrade: 'upgrade',
  topup: 'topup',
  activatePlan: 'activate_plan',
  manageAccount: 'manage_account',
  openCheckout: 'open_checkout',
  checkPurchase: 'check_purchase',
  cancelRenewal: 'cancel_renewal',
  reactivateRenewal: 'reactivate_renewal',
  createCheckoutSession: 'create_checkout_session',
  createCustomerSession: 'create_customer_session',
  createPayment: 'create_payment_intent',
  createTopupPayment: 'create_topup_payment_intent',
  processPayment: 'process_payment',
})

/** The name of a built-in tool. */
export type McpToolName = (typeof MCP_TOOL_NAMES)[keyof typeof MCP_TOOL_NAMES]
