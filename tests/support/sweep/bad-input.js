import { createHash } from 'node:crypto'
import { z } from 'zod'

const SEED = process.env.SWEEP_SEED ?? '1'

const noise = (label, bytes) =>
  createHash('shake256', { outputLength: bytes }).update(`${SEED}/${label}`).digest()
const pick = (label, choices) => choices[noise(label, 1)[0] % choices.length]

/** Noise, since PostgreSQL would compress a repeated letter until it fits an index. */
const hugeText = (length) => noise('huge', length / 2).toString('hex')
const HUGE = JSON.stringify(hugeText(50_000))
const HUGE_IN_URL = hugeText(8000)

/** Deeper than a recursive function can follow, and yet within the smallest limit on a body. */
const DEEP = `${'['.repeat(20_000)}${']'.repeat(20_000)}`
const HOLE = '<the bad value>'

/** Bad values for one field, as JSON text, since `JSON.stringify` cannot write them all. */
function badJson(schema, valid, label) {
  // Added to the valid text, so that a URL still points at loopback.
  const ending = (suffix) => JSON.stringify((typeof valid === 'string' ? valid : 'a') + suffix)
  const text = { huge: HUGE, empty: '""', NUL: ending('\0'), surrogate: ending('\ud800') }
  const number = {
    huge: pick(label, ['1e308', '1e999', '9007199254740993']),
    largest: String(schema.maximum ?? Number.MAX_SAFE_INTEGER),
    small: pick(label, ['-1', '0', '0.0000001']),
  }
  const object = { empty: '{}', deep: `{"a":${DEEP}}`, 'bad text': '{"\\u0000":"\\ud800\\u0000"}' }
  const byType = {
    string: { ...text, 'wrong type': pick(label, ['7', 'true', '{}', DEEP]) },
    number: { ...number, 'wrong type': pick(label, ['"seven"', 'true', '{}', DEEP]) },
    boolean: { 'wrong type': pick(label, ['"maybe"', '7', DEEP]) },
    object: { ...object, 'wrong type': pick(label, ['"text"', '7', '[]']) },
    array: { empty: '[]', deep: DEEP, 'wrong type': pick(label, ['"text"', '7', '{}']) },
  }
  return byType[schema.type === 'integer' ? 'number' : schema.type] ?? { ...text, ...object }
}

/** Bad values for a path, a query or a form, already encoded. */
const BAD_ENCODED = {
  huge: HUGE_IN_URL,
  'huge number': '99999999999999999999',
  negative: '-1',
  empty: '',
  NUL: 'a%00b',
  surrogate: 'a%ED%A0%80',
  'bad percent-encoding': '%E0%A4%z%',
  'inherited name': 'constructor',
}

/** Bad values for a whole body. */
export const BAD_BODIES = {
  'cut short': '{"a":',
  'not UTF-8': Buffer.from([0x22, 0xff, 0x22]),
  null: 'null',
  deep: DEEP,
}

const BAD_HEADER_VALUES = {
  huge: hugeText(1000),
  empty: '',
  'not ASCII': '\xff\xfe',
  'bad percent-encoding': 'a=%00%E0%A4%z%; ,,',
  'bad Basic': `Basic ${btoa('%z:\0')}`,
  'bad token': 'Bearer e30.%.\xff',
}

/** Those that the platform reads, beside a request's own credentials. */
const COMMON_HEADERS =
  `accept content-type cookie idempotency-key mcp-protocol-version mcp-session-id
  origin solvapay-resource x-forwarded-for x-request-id`.split(/\s+/)

/** The valid headers with each spoilt in turn, and then with all the common ones spoilt. */
export function* spoilHeaders(valid) {
  const groups = [
    ...Object.keys({ authorization: '', ...valid }).map((name) => [name]),
    COMMON_HEADERS,
  ]
  for (const names of groups) {
    for (const [kind, bad] of Object.entries(BAD_HEADER_VALUES)) {
      const headers = { ...valid, ...Object.fromEntries(names.map((name) => [name, bad])) }
      yield { label: `header ${names[0]} ${kind}`, headers }
    }
  }
}

const accepts = (schema, value) => z.fromJSONSchema(schema).safeParse(value).success

/** Every field of a schema, with a function that gives the valid input with that field replaced. */
function* fieldsOf(whole, valid, path = [], replace = (value) => value) {
  const branches = whole.anyOf ?? whole.oneOf ?? [whole]
  const schema =
    branches.find((branch) => branch === whole || accepts(branch, valid)) ?? branches[0]
  if (path.length > 0) yield { path, schema, valid, replace }
  for (const [name, child] of Object.entries(schema.properties ?? {})) {
    const within = (value) => replace({ ...valid, [name]: value })
    yield* fieldsOf(child, valid?.[name], [...path, name], within)
  }
  if (schema.items) {
    yield* fieldsOf(schema.items, valid?.[0], [...path, 0], (value) => replace([value]))
  }
}

/** The valid input with one field spoilt at a time. `cause` is set where the schema refuses it. */
export function* spoilJson(schema, valid = {}) {
  const validator = z.fromJSONSchema(schema)
  for (const field of fieldsOf(schema, valid)) {
    const name = field.path.join('.')
    for (const [kind, bad] of Object.entries(badJson(field.schema, field.valid, name))) {
      const json = JSON.stringify(field.replace(HOLE)).replace(`"${HOLE}"`, () => bad)
      const isRefused = !validator.safeParse(JSON.parse(json)).success
      yield { label: `${name} ${kind}`, json, cause: isRefused ? field.path[0] : undefined }
    }
  }
}

/** The same for a query or a form. `schemas` has those fields' schemas that are known. */
export function* spoilFields(valid, schemas = {}) {
  for (const name of Object.keys({ ...schemas, ...valid })) {
    const others = new URLSearchParams(valid)
    others.delete(name)
    for (const [kind, bad] of Object.entries(BAD_ENCODED)) {
      const encoded = `${others}&${name}=${bad}`
      const cause = refusesEncoded(schemas[name], bad) ? name : undefined
      yield { label: `${name} ${kind}`, encoded, cause }
    }
  }
}

/** The same for the `{parameters}` of a path. */
export function* spoilPath(template, valid, schemas = {}) {
  for (const [, name] of template.matchAll(/{(\w+)}/g)) {
    for (const [kind, bad] of Object.entries(BAD_ENCODED)) {
      // An empty one makes it another route's path.
      if (bad === '') continue
      const path = fillPath(template, { ...valid, [name]: bad })
      const cause = refusesEncoded(schemas[name], bad) ? name : undefined
      yield { label: `{${name}} ${kind}`, path, cause }
    }
  }
}

export const fillPath = (template, params) =>
  template.replace(/{(\w+)}/g, (_, name) => params[name] ?? 'unknown')

function refusesEncoded(schema, encoded) {
  if (!schema) return false
  const text = new URLSearchParams(`value=${encoded}`).get('value')
  return !accepts(schema, /integer|number/.test(schema.type) ? Number(text) : text)
}
