import { invalidOption, type MaybePromise } from '@solvapay/core'
import { type Branding, brandOrigins } from './branding.js'
import { mergeCsp, type WidgetCsp } from './csp.js'

const DEFAULT_RESOURCE_URI = 'ui://solvapay/mcp-app.html'
const VIEWS = ['checkout', 'topup', 'account'] as const

/** One of the widget's tabs. */
export type WidgetView = (typeof VIEWS)[number]

/** Which widget is served, and how it looks. */
export interface WidgetOptions {
  /** Gives the HTML of the widget for `upgrade`, `topup` and `activate_plan`. */
  readHtml?: (() => MaybePromise<string>) | undefined
  /** The widget's `ui://` address. */
  resourceUri?: string | undefined
  /** The widget's views, and the prompts that lead to them. A tool whose view is left out is text only. */
  views?: readonly WidgetView[] | undefined
  branding?: Branding | undefined
  /** Origins for the widget to reach, beyond `SOLVAPAY_DEFAULT_CSP`. */
  csp?: Partial<WidgetCsp> | undefined
  /** The platform's address, which the widget may then reach too. */
  apiBaseUrl?: string | undefined
}

/** The widget, in terms that any MCP framework can register as a resource. */
export interface ResourceDescriptor {
  uri: string
  mimeType: string
  csp: WidgetCsp
  /** The `_meta` of the resource, both in the list and as it is read. */
  meta: Record<string, unknown>
  readHtml(): MaybePromise<string>
}

/** What a result tells the widget in `_meta['com.solvapay/widget']`, which a model does not see. */
export interface WidgetSettings {
  views: readonly WidgetView[]
  branding: Branding
  /** The view that the tool opens, which an error does not otherwise name. */
  view: WidgetView
  /** False for a result that is meant as text. A host mounts the widget anyway, so it hides itself. */
  isShown: boolean
}

export interface Widget extends Pick<WidgetSettings, 'views' | 'branding'> {
  resource: ResourceDescriptor
}

export function chosenViews({ views = VIEWS }: WidgetOptions): readonly WidgetView[] {
  if (Array.isArray(views) && views.every((view) => VIEWS.includes(view))) return views
  throw invalidOption(`views must be a list from ${VIEWS.join(', ')}.`)
}

/** Undefined if there is no HTML, or no view that a tool opens. */
export function buildWidget(options: WidgetOptions): Widget | undefined {
  const { readHtml, resourceUri: uri = DEFAULT_RESOURCE_URI, branding = {} } = options
  if (!uri.startsWith('ui://')) throw invalidOption('resourceUri must start with ui://.')
  const views = chosenViews(options)
  const given = mergeCsp(options.csp, options.apiBaseUrl)
  const resourceDomains = [...given.resourceDomains, ...brandOrigins(branding)]
  const csp = mergeCsp({ ...given, resourceDomains })
  if (!readHtml || views.every((view) => view === 'account')) return undefined

  // The widget draws its own border, so that it leaves nothing behind when it hides.
  const meta = { ui: { csp, prefersBorder: false } }
  const resource = { uri, mimeType: 'text/html;profile=mcp-app', csp, meta, readHtml }
  return { resource, views, branding }
}

/** The `_meta` by which a tool advertises the widget. Older hosts read the flat key. */
export function toolMeta({ resource: { uri } }: Widget): Record<string, unknown> {
  return { ui: { resourceUri: uri }, 'ui/resourceUri': uri }
}

export function resultMeta(
  widget: Widget,
  view: WidgetView,
  mode: unknown,
): Record<string, unknown> {
  const { views, branding } = widget
  const isShown = views.includes(view) && mode !== 'text'
  const settings: WidgetSettings = { views, branding, view, isShown }
  return { ...(isShown && toolMeta(widget)), 'com.solvapay/widget': settings }
}
