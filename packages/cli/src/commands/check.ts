import { describePricing, SolvaPayError } from '@solvapay/core'
import { type Catalog, CatalogError, readCatalog } from '@solvapay/platform'
import { Command } from 'commander'
import { configOption, findCatalog } from '../options.js'

export function checkCommand(): Command {
  return new Command('check')
    .description('Print the catalog as it was understood, or each mistake with its line.')
    .addOption(configOption())
    .option('--json', 'print JSON, with prices in minor units and unit prices in credits')
    .action(check)
}

async function check(options: { config?: string; json?: boolean }): Promise<void> {
  try {
    const path = findCatalog(options.config)
    if (!path)
      throw new SolvaPayError('There is no solvapay.yaml here. Name the catalog with --config.')
    const catalog = await readCatalog(path)
    console.log(options.json ? JSON.stringify(catalog, null, 2) : describe(catalog))
  } catch (error) {
    if (!options.json || !(error instanceof SolvaPayError)) throw error
    const errors = error instanceof CatalogError ? error.problems : [{ message: error.message }]
    console.log(JSON.stringify({ errors }, null, 2))
    throw error
  }
}

function describe({ merchant, products }: Catalog): string {
  const lines = [`${merchant.name}, in ${merchant.currency}`]
  for (const [productRef, product] of Object.entries(products)) {
    lines.push('', `${product.name} (${productRef})`)
    for (const [planRef, plan] of Object.entries(product.plans)) {
      const pricing = describePricing({ ...plan, currency: merchant.currency })
      const marks = [
        plan.default && 'default',
        plan.hidden && 'hidden',
        plan.trialDays && `${plan.trialDays}-day trial`,
        plan.status !== 'active' && plan.status,
      ]
      lines.push(`  ${plan.name} (${[planRef, ...marks].filter(Boolean).join(', ')}): ${pricing}`)
    }
  }
  return lines.join('\n')
}
