import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

export const PRODUCT = 'prd_bench'
export const PLAN = 'pln_unit'
export const CATALOG = {
  merchant: { name: 'Bench', currency: 'USD' },
  products: {
    [PRODUCT]: {
      name: 'Bench',
      plans: { [PLAN]: { name: 'Unit', type: 'usage-based', creditsPerUnit: 1 } },
    },
  },
}

export const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)]

export async function inTempFolder(work) {
  const folder = mkdtempSync(join(tmpdir(), 'solvapay-bench-'))
  try {
    return await work(folder)
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}

export async function sandboxCall({ url, secretKey }, route, body) {
  const headers = { authorization: `Bearer ${secretKey}` }
  const response = await fetch(`${url}/v1/sandbox/${route}`, {
    method: 'POST',
    headers,
    body: JSON.stringify(body),
  })
  if (!response.ok) throw new Error(await response.text())
  return response.json()
}
