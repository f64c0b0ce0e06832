import { invalidOption, type MaybePromise } from '@solvapay/core'
import {
  buildSolvaPayDescriptors,
  type DescriptorOptions,
  type Icon,
  type SolvaPayDescriptors,
  type ToolExtra,
} from '@solvapay/mcp-core'
import { maySell, readExtra } from '@solvapay/mcp-core/internal'
import type { Interceptor } from './intercept.js'

/** The values of `_meta.audience` whose tools are not listed, unless `bypassWhen` says so. */
export type HiddenAudiences =
  | readonly string[]
  | {
      audiences: readonly string[]
      bypassWhen?: ((extra?: ToolExtra) => MaybePromise<boolean>) | undefined
    }

interface ListingOptions extends DescriptorOptions {
  hideToolsByAudience?: HiddenAudiences | undefined
}

interface Listed {
  name: string
  uri?: string
  icons?: Icon[] | undefined
  _meta?: Record<string, unknown>
}

type ToolIcons = ReadonlyMap<string, Icon[]>

/** Fits a server's lists to each caller. A tool that is left out can still be called. */
export function listShaper(
  options: ListingOptions,
  offered: SolvaPayDescriptors,
): (icons: ToolIcons) => Interceptor {
  const { audiences, bypassWhen } = readAudiences(options.hideToolsByAudience)
  const sellsSometimes = typeof options.selling === 'function'
  const unsold = sellsSometimes ? buildSolvaPayDescriptors({ ...options, selling: false }) : offered
  const sellingTools = namesOnlyIn(offered.tools, unsold.tools)
  const sellingPrompts = namesOnlyIn(offered.prompts, unsold.prompts)
  const widgetUri = offered.resource?.uri

  async function keep(list: unknown, extra: ToolExtra, sells: (item: Listed) => boolean) {
    const items = list as Listed[]
    return (await maySell(options.selling, extra)) ? items : items.filter((item) => !sells(item))
  }

  async function listTools(list: unknown, extra: ToolExtra, icons: ToolIcons) {
    const tools = await keep(list, extra, ({ name }) => sellingTools.has(name))
    const hidden: readonly unknown[] = (await bypassWhen?.(readExtra(extra))) ? [] : audiences
    // Version 1 of the SDK drops the icons that a tool is registered with.
    return tools
      .filter(({ _meta }) => !hidden.includes(_meta?.audience))
      .map((tool) => ({ ...tool, icons: tool.icons ?? icons.get(tool.name) }))
  }

  return (icons) => async (method, result, extra) => {
    switch (method) {
      case 'tools/list':
        return { ...result, tools: await listTools(result.tools, extra, icons) }
      case 'prompts/list': {
        const prompts = await keep(result.prompts, extra, ({ name }) => sellingPrompts.has(name))
        return { ...result, prompts }
      }
      case 'resources/list': {
        const resources = await keep(result.resources, extra, ({ uri }) => uri === widgetUri)
        return { ...result, resources }
      }
      default:
        return result
    }
  }
}

function readAudiences(given: HiddenAudiences = []): Exclude<HiddenAudiences, readonly string[]> {
  const hidden = typeof given === 'object' && 'audiences' in given ? given : { audiences: given }
  if (Array.isArray(hidden.audiences)) return hidden
  throw invalidOption("hideToolsByAudience must be a list, such as ['ui'], or { audiences }.")
}

function namesOnlyIn(all: { name: string }[], some: { name: string }[]): Set<string> {
  const names = new Set(all.map(({ name }) => name))
  for (const { name } of some) names.delete(name)
  return names
}
