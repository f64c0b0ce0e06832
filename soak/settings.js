import { randomInt } from 'node:crypto'
import { parseArgs } from 'node:util'

const DATABASES = ['sqlite', 'postgres']
const MAX_NUMBER = 2 ** 32 - 1

export function readSettings(args) {
  const { values } = parseArgs({
    args,
    options: {
      seed: { type: 'string', default: String(randomInt(MAX_NUMBER)) },
      database: { type: 'string', multiple: true, default: DATABASES },
      operations: { type: 'string', default: '5000' },
      customers: { type: 'string', default: '12' },
      kills: { type: 'string', default: '9' },
    },
  })
  if (!values.database.every((kind) => DATABASES.includes(kind))) {
    throw new Error(`--database is ${DATABASES.join(' or ')}.`)
  }

  function wholeNumber(name, least) {
    const number = /^\d+$/.test(values[name]) ? Number(values[name]) : Number.NaN
    if (number >= least && number <= MAX_NUMBER) return number
    throw new Error(`--${name} is a whole number from ${least} to ${MAX_NUMBER}.`)
  }
  return {
    databases: values.database,
    seed: wholeNumber('seed', 0),
    operations: wholeNumber('operations', 1),
    customers: wholeNumber('customers', 3),
    kills: wholeNumber('kills', 0),
  }
}
