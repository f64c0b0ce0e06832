import * as z from 'zod'
import type { ToolExtra } from './call.js'
import { literal } from './gate/phrases.js'
import { maySell, type Selling } from './gate/selling.js'
import type { Schema } from './payable/schema.js'
import type { WidgetView } from './resources/widget.js'

type PromptArgs = Record<string, string | undefined>

/** The messages that a prompt puts into the chat. */
export type PromptResult = {
  messages: { role: 'user'; content: { type: 'text'; text: string } }[]
}

/** A prompt, which hosts offer as a command, in terms that any MCP framework can register. */
export interface PromptDescriptor {
  name: string
  title: string
  description: string
  /** An object of zod fields, each an optional string. */
  argsSchema?: Record<string, Schema> | undefined
  handler(args?: PromptArgs, extra?: ToolExtra): Promise<PromptResult>
}

interface Prompt extends Omit<PromptDescriptor, 'handler'> {
  view: WidgetView
  say(args: PromptArgs): string
}

const argument = (description: string) => z.string().max(256).optional().describe(description)
const planArgs = { planRef: argument("The plan's reference") }

const ACCOUNT_PROMPT: Prompt = {
  name: 'manage_account',
  title: 'Show my account',
  description: 'Shows your plan and what is left of it.',
  view: 'account',
  say: () => 'Call `manage_account`, and tell me where I stand.',
}

const PROMPTS: readonly Prompt[] = [
  {
    name: 'upgrade',
    title: 'Choose a plan',
    description: 'Shows the plans and their prices.',
    argsSchema: planArgs,
    view: 'checkout',
    say: ({ planRef }) =>
      planRef
        ? `I am interested in a plan. Call \`upgrade\` with the planRef ${literal(planRef)}.`
        : 'Call `upgrade`, and show me the plans.',
  },
  ACCOUNT_PROMPT,
  {
    name: 'topup',
    title: 'Add credit',
    description: 'Gives a link at which you can add credit.',
    argsSchema: { amount: argument('How much you mean to add') },
    view: 'topup',
    say: ({ amount }) =>
      amount
        ? `I want to add ${literal(amount)} of credit. Call \`topup\`, and I will enter that at checkout.`
        : 'I want to add credit. Call `topup`.',
  },
  {
    name: 'activate_plan',
    title: 'Activate a plan',
    description: 'Moves you to another plan.',
    argsSchema: planArgs,
    view: 'checkout',
    say: ({ planRef }) =>
      planRef
        ? `Call \`activate_plan\` with the planRef ${literal(planRef)}.`
        : 'Call `activate_plan` with no planRef, and let me choose a plan.',
  },
]

export function buildPrompts(
  views: readonly WidgetView[],
  selling: Selling | undefined,
): PromptDescriptor[] {
  const offered = selling === false ? [ACCOUNT_PROMPT] : PROMPTS
  return offered
    .filter(({ view }) => views.includes(view))
    .map(({ view: _view, say, ...definition }) => ({
      ...definition,
      async handler(args = {}, extra) {
        const text = (await maySell(selling, extra)) ? say(args) : ACCOUNT_PROMPT.say(args)
        return { messages: [{ role: 'user', content: { type: 'text', text } }] }
      },
    }))
}
