import type { VendEventData, VendEventType, WebhookEventType, WebhookObjects } from '@solvapay/core'

/** Something that happened, before it has an id and an envelope. */
export interface NewEvent {
  /** Which endpoints it is for. The default is `solvapay`. */
  format?: 'vend'
  type: WebhookEventType | VendEventType
  customerRef: string
  object: object
  previous?: Record<string, unknown> | undefined
}

export function event<Type extends WebhookEventType>(
  type: Type,
  customerRef: string,
  object: WebhookObjects[Type],
  previous?: Record<string, unknown>,
): NewEvent {
  return { type, customerRef, object, previous }
}

export function vendEvent<Type extends VendEventType>(
  type: Type,
  customerRef: string,
  data: VendEventData[Type],
): NewEvent {
  return { format: 'vend', type, customerRef, object: data }
}

/** The old values of the fields that differ, for `previous_attributes`. */
export function changedFields<Fields extends object>(
  before: Fields,
  after: Fields,
): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(before).filter(([key, value]) => value !== after[key as keyof Fields]),
  )
}
