import { invalidOption, type MaybePromise } from '@solvapay/core'
import { isRecord } from '@solvapay/mcp-core'

type ReadHtml = () => MaybePromise<string>

interface SourceOptions {
  solvaPay: object & { logger?: { warn(message: string, fields: Record<string, unknown>): void } }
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

  return async () => {
    const html = await readIfThere(htmlPath)
    if (html !== undefined) return html
    if (!warned.has(solvaPay)) {
      const logger = solvaPay.logger ?? console
      logger.warn('No file was found at htmlPath, so the built-in widget is served.', { htmlPath })
      warned.add(solvaPay)
    }
    return readWidgetHtml()
  }
}

async function readIfThere(path: string): Promise<string | undefined> {
  // Not an import, which would keep this package from bundling for a runtime with no files.
  const files = globalThis.process?.getBuiltinModule?.('node:fs/promises')
  try {
    return await files?.readFile(path, 'utf8')
  } catch (error) {
    if (isRecord(error) && (error.code === 'ENOENT' || error.code === 'ENOTDIR')) return undefined
    throw error
  }
}
