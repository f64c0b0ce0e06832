import { describePricing, type ProductInput } from '@solvapay/core'
import * as wire from '@solvapay/core/wire'
import { createPlan, createProduct, deleteProduct, updateProduct } from '../../catalog/changes.js'
import { detailsOf, getProduct, plansOf } from '../../catalog/store.js'
import { readPage } from '../../db/paging.js'
import type { ProductRow } from '../../db/schema.js'
import { parseInput } from '../../http/route.js'
import { Fact } from '../../pages/facts.js'
import { Field } from '../../pages/forms.js'
import { Empty, formatCount, Panel, Status } from '../../pages/parts.js'
import { Pager, pageAt, Table } from '../../pages/table.js'
import { ActionForm, Confirmed, pathTo } from '../parts.js'
import { PlanFields, readPlanForm } from '../plan-form.js'
import type { Screen, Visit } from '../screen.js'

export const productsScreen: Screen = {
  path: '/products',
  label: 'Products',
  async show(visit) {
    const { context, url } = visit
    const all = context.db.selectFrom('products').selectAll().where('status', '!=', 'deleted')
    const { rows, total } = await readPage(
      all.orderBy('createdAt').orderBy('reference'),
      pageAt(url),
    )
    const plans = await plansOf(context.db, ...rows.map(({ reference }) => reference))
    const namesOnSale = ({ reference }: ProductRow) =>
      plans
        .filter(({ productRef, status }) => productRef === reference && status === 'active')
        .map(({ terms }) => terms.name)
    return {
      title: 'Products',
      body: (
        <>
          <Panel title="What you sell">
            <Table
              label="Products"
              rows={rows}
              empty={
                <Empty title="No products yet">
                  Write them in solvapay.yaml and restart, or add one below.
                </Empty>
              }
              columns={[
                {
                  heading: 'Product',
                  kind: 'prose',
                  cell: ({ reference, name }) => (
                    <>
                      <a href={pathTo('products', reference)}>{name}</a>
                      <small>{reference}</small>
                    </>
                  ),
                },
                {
                  heading: 'Plans',
                  kind: 'prose',
                  cell: (product) => namesOnSale(product).join(', '),
                },
                { heading: 'Status', cell: ({ status }) => <Status value={status} /> },
                {
                  heading: 'Defined in',
                  cell: ({ source }) => (source === 'file' ? 'Catalog file' : 'Console or API'),
                },
              ]}
            />
            <Pager url={url} total={total} />
          </Panel>
          <Panel title="Add a product">
            <ProductForm visit={visit} name="add-product" label="Add product" />
          </Panel>
        </>
      ),
    }
  },

  actions: {
    'add-product': {
      done: 'The product has been added. Give it a plan next.',
      run: ({ fields, act }) =>
        act(async (tx) => {
          const { reference } = await createProduct(tx, readProductForm(fields))
          return { action: `Added the product ${reference}`, made: reference }
        }),
      next: ({ made = '' }) => pathTo('products', made),
    },
  },
}

export const productScreen: Screen = {
  path: '/products/:productRef',
  async show(visit) {
    const product = await getProduct(visit.context.db, visit.param('productRef'))
    const { description, resources = [] } = detailsOf(product)
    const isFromFile = product.source === 'file'
    const typedPlan = visit.typed('add-plan')
    return {
      title: product.name,
      note: product.reference,
      controls: <Status value={product.status} />,
      body: (
        <>
          {isFromFile && (
            <p class="note">
              This product is defined in the catalog file. Change it there, and restart. A plan that
              you add here stands beside the file's.
            </p>
          )}
          {await plansPanel(visit, product)}
          <details class="panel" open={typedPlan !== undefined}>
            <summary>Add a plan</summary>
            <ActionForm visit={visit} name="add-plan">
              <PlanFields values={typedPlan ?? {}} currency={visit.context.merchant.currency} />
              <button type="submit">Add plan</button>
            </ActionForm>
          </details>
          <Panel title="Details">
            {isFromFile ? (
              <dl class="facts">
                <Fact label="Description">{description ?? 'None'}</Fact>
                <Fact label="MCP servers">{resources.join(', ') || 'None'}</Fact>
              </dl>
            ) : (
              <>
                <ProductForm
                  visit={visit}
                  name="save-product"
                  label="Save"
                  stored={{ name: product.name, description, resources: resources.join(' ') }}
                />
                <Confirmed
                  visit={visit}
                  name="remove-product"
                  label="Remove product"
                  warning="It is no longer sold. Customers who have it keep it."
                />
              </>
            )}
          </Panel>
        </>
      ),
    }
  },

  actions: {
    'save-product': {
      done: 'The product has been saved.',
      run: ({ param, fields, act }) =>
        act(async (tx) => {
          const cleared = { description: undefined, resources: undefined }
          await updateProduct(tx, param('productRef'), { ...cleared, ...readProductForm(fields) })
          return { action: `Changed the product ${param('productRef')}` }
        }),
    },
    'remove-product': {
      done: 'The product is no longer sold.',
      run: ({ param, act }) =>
        act(async (tx) => {
          await deleteProduct(tx, param('productRef'))
          return { action: `Removed the product ${param('productRef')}` }
        }),
      next: () => pathTo('products'),
    },
    'add-plan': {
      done: 'The plan has been added.',
      run: ({ param, fields, act }) =>
        act(async (tx) => {
          const { reference, productRef } = await createPlan(
            tx,
            param('productRef'),
            readPlanForm(fields, tx.merchant),
          )
          return { action: `Added the plan ${reference} to ${productRef}` }
        }),
    },
  },
}

async function plansPanel({ context: { db, merchant } }: Visit, product: ProductRow) {
  const counts = await db
    .selectFrom('purchases')
    .select(({ fn }) => ['planRef', fn.countAll<number>().as('count')])
    .where('productRef', '=', product.reference)
    .where('endedAt', 'is', null)
    .groupBy('planRef')
    .execute()
  return (
    <Panel title="Plans">
      <Table
        label="Plans"
        rows={await plansOf(db, product.reference)}
        empty={
          <Empty title="No plans yet">
            Nobody can use this product until it has one. Add it below.
          </Empty>
        }
        columns={[
          {
            heading: 'Plan',
            kind: 'prose',
            cell: ({ reference, terms, source }) => (
              <>
                {source === 'file' ? (
                  terms.name
                ) : (
                  <a href={pathTo('products', product.reference, 'plans', reference)}>
                    {terms.name}
                  </a>
                )}
                <small>{reference}</small>
              </>
            ),
          },
          {
            heading: 'Terms',
            kind: 'prose',
            cell: ({ terms }) => (
              <>
                {describePricing({ ...terms, currency: merchant.currency })}
                {terms.trialDays ? <small>After a {terms.trialDays}-day free trial</small> : null}
              </>
            ),
          },
          {
            heading: 'Status',
            cell: ({ status, isDefault, terms }) => (
              <>
                <Status value={status} /> {isDefault && <Status value="default" />}{' '}
                {terms.hidden && <Status value="hidden" />}
              </>
            ),
          },
          {
            heading: 'Customers',
            kind: 'number',
            cell: ({ reference }) =>
              formatCount(counts.find(({ planRef }) => planRef === reference)?.count ?? 0),
          },
          {
            heading: 'Defined in',
            cell: ({ source }) => (source === 'file' ? 'Catalog file' : 'Console or API'),
          },
        ]}
      />
    </Panel>
  )
}

function ProductForm(props: {
  visit: Visit
  name: string
  label: string
  stored?: Record<string, string | undefined>
}) {
  const values = props.visit.typed(props.name) ?? props.stored
  return (
    <ActionForm visit={props.visit} name={props.name}>
      <div class="fields">
        <Field label="Name" name="name" value={values?.name} required />
        <Field label="Description" name="description" value={values?.description} />
        <Field
          label="MCP servers"
          name="resources"
          value={values?.resources}
          hint="The URLs for which people may sign in, with spaces between them."
          wide
        />
      </div>
      <button type="submit">{props.label}</button>
    </ActionForm>
  )
}

function readProductForm({ name, description, resources }: Record<string, string>): ProductInput {
  const urls = resources?.split(/[\s,]+/).filter(Boolean)
  return parseInput(wire.productInput, { name: name?.trim(), description, resources: urls })
}
