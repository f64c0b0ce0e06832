/** The most hold operations that travel in one request. */
export const MAX_HOLD_OPERATIONS = 256

/** The domain of the address that an SDK makes up for a customer whose email it does not know. */
export const PLACEHOLDER_EMAIL_DOMAIN = 'auto-created.local'
