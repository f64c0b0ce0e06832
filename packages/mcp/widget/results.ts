import type { Activation, Plan } from '@solvapay/core'
import {
  type AccountData,
  GATE_META_KEY,
  isPaywallStructuredContent,
  type PaywallGate,
  type WidgetSettings,
  type WidgetView,
} from '@solvapay/mcp-core'

/** A tool's result, as far as the widget reads it. */
export interface Result {
  content: { type: string; text?: string }[]
  structuredContent?: Record<string, unknown> | undefined
  isError?: boolean | undefined
  _meta?: Record<string, unknown> | undefined
}

/** `message` is the same in words, for the model. */
export type Account = AccountData & { message: string }

export type Offer = Account & {
  view: 'checkout'
  plans: Plan[]
  planRef?: string
  checkoutUrl: string
}
export type TopUp = Account & { view: 'topup'; checkoutUrl: string }
export type Overview = Account & { view: 'account'; customerUrl: string }
export type Page = Offer | TopUp | Overview

export interface PlanChange {
  status: Activation['status'] | 'confirmation_required'
  planRef?: string
  checkoutUrl?: string
}

export type Outcome =
  | { kind: 'page'; page: Page }
  | { kind: 'change'; change: PlanChange }
  | { kind: 'gate'; gate: PaywallGate }
  | { kind: 'error'; message: string }
  | { kind: 'other' }

const VIEWS: readonly WidgetView[] = ['checkout', 'topup', 'account']
const STATUSES: readonly PlanChange['status'][] = [
  'activated',
  'already_active',
  'topup_required',
  'payment_required',
  'confirmation_required',
  'invalid',
]

export const DEFAULT_SETTINGS: WidgetSettings = {
  views: VIEWS,
  branding: {},
  view: 'checkout',
  isShown: true,
}

/** What the result that opened the widget is. Gates and refused plans may be errors, so they come first. */
export function outcomeOf(result: Result): Outcome {
  const data: object = result.structuredContent ?? {}
  const gate = result._meta?.[GATE_META_KEY] ?? data
  if (isPaywallStructuredContent(gate)) return { kind: 'gate', gate }
  if ('status' in data && STATUSES.some((status) => status === data.status)) {
    return { kind: 'change', change: data as PlanChange }
  }
  if (result.isError) return { kind: 'error', message: textOf(result) }
  if ('view' in data && 'purchases' in data) return { kind: 'page', page: data as Page }
  return { kind: 'other' }
}

export function settingsOf(result: Result): WidgetSettings | undefined {
  return result._meta?.['com.solvapay/widget'] as WidgetSettings | undefined
}

/** The data of a call that the widget made. Throws, in words for a person, if that failed. */
export function dataOf<Data>(result: Result): Data {
  const data = result.structuredContent
  if (data?.status === 'invalid') throw new Error('That plan is no longer on sale.')
  if (result.isError || !data) throw new Error(textOf(result))
  return data as Data
}

function textOf({ content }: Result): string {
  const text = content.map((block) => block.text ?? '').join(' ')
  return text.trim() || 'The server gave no answer.'
}
