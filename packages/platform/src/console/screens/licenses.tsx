import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { readPage } from '../../db/paging.js'
import { RequestError } from '../../errors.js'
import { parseInput } from '../../http/route.js'
import { issueLicense } from '../../licenses/keys.js'
import { mailLicenseKey } from '../../licenses/minting.js'
import { licensedProducts } from '../../licenses/projects.js'
import { Checkbox, Field } from '../../pages/forms.js'
import { counted, Empty, Panel } from '../../pages/parts.js'
import { Pager, pageAt, Table } from '../../pages/table.js'
import { pricingPath } from '../../pricing/paths.js'
import { CustomerField, readCustomerField } from '../customer-field.js'
import { type LicenseFilter, licenseTable, listLicenses } from '../license-list.js'
import { locateLicenses } from '../license-search.js'
import { ActionForm, ProductField, pathTo } from '../parts.js'
import type { Screen, Visit } from '../screen.js'

const filterQuery = z.object({
  customerRef: wire.identifier.optional(),
  last4: wire.text(4).optional(),
})

const issueForm = z.object({
  productRef: wire.identifier,
  mail: z.stringbool().optional(),
})

export const licensesScreen: Screen = {
  path: '/licenses',
  label: 'Licenses',
  async show(visit) {
    const filter = parseInput(filterQuery, Object.fromEntries(visit.url.searchParams))
    return {
      title: 'Licenses',
      note: "Keys that customers put in their MCP client. A key's tier and limits follow its owner's plan.",
      body: (
        <>
          <search>
            <ActionForm visit={visit} name="find-license" class="row">
              <Field
                label="Find by key, last four characters, email or reference"
                name="q"
                type="search"
                required
              />
              <button type="submit">Find</button>
            </ActionForm>
          </search>
          {await keysPanel(visit, filter)}
          {await issuePanel(visit, filter)}
          {await productsPanel(visit)}
        </>
      ),
    }
  },

  searches: {
    'find-license': { find: ({ context, fields }) => locateLicenses(context.db, fields.q) },
  },

  actions: {
    'issue-license': {
      done: 'The license key has been issued.',
      run: ({ fields, act }) =>
        act(async (tx) => {
          const { productRef, mail } = parseInput(issueForm, fields)
          const customerRef = await readCustomerField(tx.db, fields)
          const { license, key } = await issueLicense(tx, { customerRef, productRef })
          if (mail && !(await mailLicenseKey(tx, license, key))) {
            const cause = tx.mailer ? 'This customer has no email address' : 'SMTP_URL is not set'
            throw new RequestError(409, 'cannot_mail', `${cause}, so no key was issued.`)
          }
          const verb = mail ? 'Issued and mailed' : 'Issued'
          return {
            action: `${verb} the license key ${license.reference}`,
            customerRef,
            secret: key,
          }
        }),
    },
  },
}

async function keysPanel({ context, url }: Visit, filter: LicenseFilter) {
  const { licenses, total } = await listLicenses(context, filter, pageAt(url))
  const narrowing = describeFilter(filter)
  const empty = narrowing ? (
    <Empty title="No key matches" />
  ) : (
    <Empty title="No license keys yet">
      Give a product its project key below, and send people to its pricing page.
    </Empty>
  )
  return (
    <Panel
      title={counted(total, 'key') + narrowing}
      aside={narrowing && <a href={pathTo('licenses')}>Show all</a>}
    >
      {await licenseTable(context, licenses, { empty, withOwner: true })}
      <Pager url={url} total={total} />
    </Panel>
  )
}

function describeFilter({ customerRef, last4 }: LicenseFilter): string {
  if (last4) return ` ending in ${last4}`
  return customerRef ? ' of this customer' : ''
}

async function issuePanel(visit: Visit, { customerRef }: LicenseFilter) {
  const products = await licensedProducts(visit.context.db)
  if (products.length === 0) return null
  const typed = visit.typed('issue-license')
  return (
    <Panel title="Issue a key">
      <ActionForm visit={visit} name="issue-license">
        <div class="fields">
          <CustomerField value={typed?.customer ?? customerRef} />
          <ProductField
            products={products}
            value={typed?.productRef}
            hint="They need a plan of it."
          />
        </div>
        <div class="row">
          <Checkbox label="Mail it to them" name="mail" checked={!!typed?.mail} />
          <button type="submit">Issue key</button>
        </div>
      </ActionForm>
    </Panel>
  )
}

async function productsPanel({ context: { db }, url }: Visit) {
  const all = db
    .selectFrom('products')
    .select(['reference', 'name'])
    .where('status', '!=', 'deleted')
  const { rows, total } = await readPage(
    all.orderBy('createdAt').orderBy('reference'),
    pageAt(url, 'products'),
  )
  const licensed = new Set((await licensedProducts(db)).map(({ reference }) => reference))
  return (
    <Panel title="Products">
      <Table
        label="Products"
        rows={rows}
        empty={
          <Empty title="No products yet">
            A key belongs to a product, so <a href={pathTo('products')}>add one</a> first.
          </Empty>
        }
        columns={[
          {
            heading: 'Product',
            kind: 'prose',
            cell: ({ reference, name }) => (
              <>
                {name}
                <small>
                  {licensed.has(reference) ? (
                    <a href={pricingPath(reference)}>Pricing page</a>
                  ) : (
                    'Not sold by key'
                  )}
                </small>
              </>
            ),
          },
          {
            heading: 'Actions',
            kind: 'action',
            cell: ({ reference, name }) => {
              const label = licensed.has(reference) ? 'Settings' : 'Set up'
              const href = pathTo('licenses', 'products', reference)
              return (
                <a class="button plain" href={href} aria-label={`${label}: ${name}`}>
                  {label}
                </a>
              )
            },
          },
        ]}
      />
      <Pager url={url} total={total} name="products" />
    </Panel>
  )
}
