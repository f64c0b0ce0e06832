import { invalidOption, type MaybePromise } from '@solvapay/core'
import { isRecord } from '@solvapay/core/client'
import type { SolvaPayLike } from '@solvapay/mcp-core'

type ReadHtml = () => MaybePromise<string>

interface SourceOptions {
  solvaPay: Pick<SolvaPayLike, 'logger'>
  htmlPath?: string | undefined
  readHtml?: ReadHtml | undefined
}

/** By client, since a stateless transport makes a server for every request. */
const warned = new WeakSet<object>()

/** The built-in widget, as one HTML document. It is large, so it is loaded on the first call. */
export async function readWidgetHtml(): Promise<string> {
  return (await import('./widget-html.js')).WIDGET_HTML
}

/** Reads the merchant's widget if they have one, and otherwise ours. */
export function widgetSource({ solvaPay, htmlPath, readHtml }: SourceOptions): ReadHtml {
  if (htmlPath && readHtml) throw invalidOption('Give htmlPath or readHtml, not both.')
  if (!htmlPath) return readHtml ?? readWidgetHtml

  // Not an import, which would keep this package from bundling for a runtime with no files.
  const files = globalThis.process?.getBuiltinModule?.('node:fs/promises')
  if (!files) throw invalidOption('This runtime cannot read htmlPath. Give readHtml instead.')

  return async () => {
    const html = await files.readFile(htmlPath, 'utf8').catch(unlessMissing)
    if (html !== undefined) return html
    if (!warned.has(solvaPay)) {
      const logger = solvaPay.logger ?? console
      logger.warn('No file was found at htmlPath, so the built-in widget is served.', { htmlPath })
      warned.add(solvaPay)
    }
    return readWidgetHtml()
  }
}

function unlessMissing(error: unknown): undefined {
  if (isRecord(error) && (error.code === 'ENOENT' || error.code === 'ENOTDIR')) return undefined
  throw error
}
