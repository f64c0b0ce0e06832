import type { Licensing } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import type { ProjectRow } from '../db/schema.js'
import { RequestError } from '../errors.js'
import { parseInput } from '../http/route.js'
import { Checkbox, Field, TextArea } from '../pages/forms.js'

type Fields = Record<string, string>

/** The headers are secrets, so their box is empty even when a refused form is shown again. */
export function LicensingFields({ saved, typed }: { saved: Licensing; typed: Fields | undefined }) {
  const values = typed ?? { command: saved.command, upstreamUrl: saved.upstream?.url }
  const headerNames = saved.upstream?.headerNames.join(', ')
  const keeping = headerNames
    ? ` Leave this empty to keep those that are saved: ${headerNames}.`
    : ''
  return (
    <div class="fields">
      <Field
        label="Command"
        name="command"
        value={values.command}
        placeholder="npx -y your-mcp-server"
        hint="Starts your server on a customer's machine. It goes into the configuration that they paste."
        wide
      />
      <Field
        label="Upstream URL"
        name="upstreamUrl"
        type="url"
        value={values.upstreamUrl}
        hint="A remote MCP server to put behind keys. With one, customers are given the proxy instead of the command."
        wide
      />
      <TextArea
        label="Upstream headers"
        name="headers"
        hint={`One a line, as Name: value. The values are never shown again.${keeping}`}
        wide
      />
      {headerNames && (
        <Checkbox
          label="Remove saved headers"
          name="removeHeaders"
          checked={!!typed?.removeHeaders}
        />
      )}
    </div>
  )
}

export function readLicensingForm(fields: Fields, stored: ProjectRow | undefined) {
  const { command, upstreamUrl, headers: typedHeaders } = fields
  if (upstreamUrl === undefined) {
    if (typedHeaders !== undefined) throw refusal('Headers need an upstream URL to be sent to.')
    return parseInput(wire.licensingInput, { command })
  }
  const url = parseInput(wire.webUrl, upstreamUrl.trim())
  const keepsHeaders = typedHeaders === undefined && !fields.removeHeaders
  const headers = keepsHeaders ? savedHeadersFor(url, stored) : readHeaders(typedHeaders)
  return parseInput(wire.licensingInput, { command, upstream: { url, headers } })
}

/** Sending the saved secrets to another server would be a way to read them. */
function savedHeadersFor(url: string, stored: ProjectRow | undefined): Fields {
  if (!stored?.upstreamUrl) return {}
  const headers: Fields = JSON.parse(stored.upstreamHeaders)
  const isSameServer = new URL(url).origin === new URL(stored.upstreamUrl).origin
  if (isSameServer || Object.keys(headers).length === 0) return headers
  throw refusal('The saved headers are for another server. Enter them again, or remove them.')
}

function readHeaders(text = ''): Fields {
  const lines = text.split('\n').filter((line) => line.trim() !== '')
  return Object.fromEntries(
    lines.map((line, index) => {
      const [, name, value] = /^([\w-]+)\s*:\s*(.+)$/.exec(line.trim()) ?? []
      if (!name || !value) throw refusal(`Header ${index + 1} is not written as Name: value.`)
      return [name, value]
    }),
  )
}

function refusal(message: string): RequestError {
  return new RequestError(400, 'invalid_licensing', message)
}
