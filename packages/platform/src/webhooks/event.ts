import type { WebhookEventType, WebhookObjects } from '@solvapay/core'

/** Something that happened, before it has an id and an envelope. */
export interface NewEvent {
  type: WebhookEventType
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

/** The old values of the fields that differ, for `previous_attributes`. */
export function changedFields<Fields extends object>(
  before: Fields,
  after: Fields,
): Record<string, unknown> {
  return Object.fromEntries(
    Object.entries(before).filter(([key, value]) => value !== after[key as keyof Fields]),
  )
}
