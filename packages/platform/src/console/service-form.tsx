import type { ServiceChanges, ServiceSettings } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import type { Child } from 'hono/jsx'
import type * as z from 'zod'
import { RequestError } from '../errors.js'
import { Checkbox, Field, Select, TextArea } from '../pages/forms.js'
import { formatDuration, readDuration } from './durations.js'

type Values = Record<string, string | undefined>
type Setting = keyof ServiceSettings

const LABELS: Record<Setting, string> = {
  name: 'Name',
  endpoints: 'Endpoints',
  pricing: 'A call or a job costs',
  unitLabel: 'A unit is called',
  measurementType: 'Units measure',
  holdUnits: 'Units to hold',
  timeoutMs: 'Longest silence',
  jobTimeoutMs: 'Longest job',
  signingVersion: 'Signature',
  rawResponses: 'Pass answers on as they are',
}

export const PRICINGS: Record<ServiceSettings['pricing'], string> = {
  'per-request': 'One unit',
  reported: 'What your backend reports',
}
const MEASUREMENTS: Record<ServiceSettings['measurementType'], string> = {
  PER_REQUEST: 'Requests',
  PER_TOKEN: 'Tokens',
  PER_BYTE: 'Bytes',
  PER_TIME_UNIT: 'Time (jobs and streams only)',
}
const SIGNATURES = { 2: 'Version 2', 1: 'Version 1, which also signs the quota' }

const settingsForm = wire.serviceInput.omit({ productRef: true })

/** `children` stand beside the name. */
export function ServiceFields({ values, children }: { values: Values; children?: Child }) {
  const field = (name: Setting) => ({ name, label: LABELS[name], value: values[name] })
  return (
    <>
      <div class="fields roomy">
        <Field {...field('name')} hint="Customers see it." required />
        {children}
        <TextArea
          {...field('endpoints')}
          placeholder="render https://api.example.com/render"
          hint="One a line: an id, a space, and the URL on your backend. Customers see only the id."
          required
          wide
        />
      </div>
      <fieldset class="fields roomy">
        <legend>Price</legend>
        <Select
          {...field('pricing')}
          options={PRICINGS}
          hint="The customer's plan prices a unit."
        />
        <Field {...field('unitLabel')} hint="Such as request, token or second." required />
      </fieldset>
      <fieldset class="fields roomy if-reported">
        <legend>Reported usage</legend>
        <Select {...field('measurementType')} options={MEASUREMENTS} />
        <Field
          {...field('holdUnits')}
          hint="Held while a call runs. Give the most that one can cost."
        />
      </fieldset>
      <fieldset class="fields roomy">
        <legend>Your backend</legend>
        <Field
          {...field('timeoutMs')}
          hint="After it, a call fails and is free. Up to 15 minutes."
          required
        />
        <Field
          {...field('jobTimeoutMs')}
          hint="After it, a job fails and is free. Up to 30 days."
          required
        />
        <Select
          {...field('signingVersion')}
          options={SIGNATURES}
          hint="The one that your backend checks."
        />
        <Checkbox
          {...field('rawResponses')}
          checked={!!values.rawResponses}
          hint="Otherwise each is wrapped in JSON, with its request id."
        />
      </fieldset>
    </>
  )
}

export function formValuesOf(settings: ServiceSettings): Values {
  return {
    ...settings,
    endpoints: settings.endpoints.map(({ id, url }) => `${id} ${url}`).join('\n'),
    holdUnits: String(settings.holdUnits),
    timeoutMs: formatDuration(settings.timeoutMs),
    jobTimeoutMs: formatDuration(settings.jobTimeoutMs),
    signingVersion: String(settings.signingVersion),
    rawResponses: settings.rawResponses ? 'on' : undefined,
  }
}

export function readServiceForm(
  fields: Values,
): ServiceChanges & Pick<ServiceSettings, 'endpoints'> {
  // The form hides these unless usage is reported, but a browser still sends them.
  const ofReports = {
    measurementType: fields.measurementType,
    holdUnits: numberIn(fields, 'holdUnits'),
  }
  const { data, error } = settingsForm.safeParse({
    name: fields.name,
    endpoints: readEndpoints(fields.endpoints),
    pricing: fields.pricing,
    unitLabel: fields.unitLabel?.trim(),
    ...(fields.pricing === 'reported' && ofReports),
    timeoutMs: durationIn(fields, 'timeoutMs'),
    jobTimeoutMs: durationIn(fields, 'jobTimeoutMs'),
    signingVersion: numberIn(fields, 'signingVersion'),
    rawResponses: fields.rawResponses !== undefined,
  })
  if (error) throw refusal(error.issues.map(describe).join(' '))
  return data
}

function readEndpoints(text = ''): ServiceSettings['endpoints'] {
  const lines = text.split('\n').filter((line) => line.trim() !== '')
  if (lines.length === 0) throw refusal('A service needs at least one endpoint.')
  return lines.map((line, index) => {
    const [, id, url] = /^(\S+)\s+(.+)$/.exec(line.trim()) ?? []
    if (!id || !url) throw refusal(`Endpoint ${index + 1} needs an id, a space, and a URL.`)
    return { id, url }
  })
}

function numberIn(fields: Values, setting: Setting): number | undefined {
  const typed = fields[setting]
  return typed === undefined ? undefined : Number(typed)
}

function durationIn(fields: Values, setting: Setting): number | undefined {
  const typed = fields[setting]
  if (typed === undefined) return undefined
  const duration = readDuration(typed)
  if (duration !== undefined) return duration
  throw refusal(`${LABELS[setting]}: Give a number and a unit, such as 30 seconds or 2 hours.`)
}

/** A mistake in the form's words, not the API's. */
function describe(issue: z.core.$ZodIssue): string {
  const [setting, index, part] = issue.path as [Setting, number?, string?]
  const place = index === undefined ? LABELS[setting] : `The ${part} of endpoint ${index + 1}`
  return `${place}: ${explain(setting, issue)}.`
}

function explain(setting: Setting, issue: z.core.$ZodIssue): string {
  if (issue.code === 'invalid_type' && issue.expected === 'number') return 'Must be a number'
  const isDuration = setting === 'timeoutMs' || setting === 'jobTimeoutMs'
  if (!isDuration) return issue.message
  if (issue.code === 'too_big') return `Must be at most ${formatDuration(Number(issue.maximum))}`
  if (issue.code === 'too_small') return `Must be at least ${formatDuration(Number(issue.minimum))}`
  return issue.message
}

function refusal(message: string): RequestError {
  return new RequestError(400, 'invalid_service', message)
}
