import * as wire from '@solvapay/core/wire'
import { readPage } from '../../db/paging.js'
import { checkEndpoints, createService, DEFAULTS, selectServices } from '../../gateway/services.js'
import { parseInput } from '../../http/route.js'
import { counted, Empty, Panel, shortDate } from '../../pages/parts.js'
import { nameServices } from '../../pages/service-parts.js'
import { Pager, pageAt, Table } from '../../pages/table.js'
import { ActionForm, ProductField, type ProductName, pathTo } from '../parts.js'
import type { Screen, Visit } from '../screen.js'
import { formValuesOf, PRICINGS, readServiceForm, ServiceFields } from '../service-form.js'

const productField = wire.serviceInput.pick({ productRef: true }).strip()

export const servicesScreen: Screen = {
  path: '/services',
  label: 'Services',
  async show(visit) {
    const { context, url } = visit
    const all = selectServices(context.db).orderBy('createdAt').orderBy('id')
    const { rows, total } = await readPage(all, pageAt(url))
    const products = await context.db
      .selectFrom('products')
      .select(['reference', 'name'])
      .where('status', '!=', 'deleted')
      .orderBy('searchName')
      .execute()
    return {
      title: 'Services',
      note: "Your HTTP backends, sold by the call or by the job. The gateway checks a caller's key, holds the price, and forwards a signed request.",
      body: (
        <>
          <Panel title={counted(total, 'service')}>
            <Table
              label="Services"
              rows={await nameServices(context.db, rows)}
              empty={<FirstStep hasProduct={products.length > 0} />}
              columns={[
                {
                  heading: 'Service',
                  kind: 'prose',
                  cell: ({ id, title, productName }) => (
                    <>
                      <a href={pathTo('services', id)}>{title}</a>
                      <small>{productName}</small>
                    </>
                  ),
                },
                {
                  heading: 'A call costs',
                  kind: 'prose',
                  cell: ({ pricing }) => PRICINGS[pricing],
                },
                { heading: 'Endpoints', kind: 'number', cell: ({ endpoints }) => endpoints.length },
                { heading: 'Added', kind: 'number', cell: ({ createdAt }) => shortDate(createdAt) },
              ]}
            />
            <Pager url={url} total={total} />
          </Panel>
          {products.length > 0 && (
            <AddService visit={visit} products={products} isFirst={total === 0} />
          )}
        </>
      ),
    }
  },

  actions: {
    'add-service': {
      done: 'The service has been added. Your backend checks signatures with this secret.',
      async run({ context, fields, act }) {
        const input = { ...readServiceForm(fields), ...parseInput(productField, fields) }
        await checkEndpoints(context, input)
        return act(async (tx) => {
          const { id, secret } = await createService(tx, input)
          return { action: `Added the service ${id}`, made: id, secret }
        })
      },
      next: ({ made = '' }) => pathTo('services', made),
    },
  },
}

function FirstStep({ hasProduct }: { hasProduct: boolean }) {
  return (
    <Empty title="No services yet">
      {hasProduct ? (
        "Add your backend's URL below, and customers can pay to call it."
      ) : (
        <>
          A product's plans price a service, so <a href={pathTo('products')}>add a product</a>{' '}
          first.
        </>
      )}
    </Empty>
  )
}

function AddService(props: { visit: Visit; products: ProductName[]; isFirst: boolean }) {
  const { visit, products, isFirst } = props
  const typed = visit.typed('add-service')
  return (
    <details class="panel" open={isFirst || typed !== undefined}>
      <summary>Add a service</summary>
      <ActionForm visit={visit} name="add-service">
        <ServiceFields values={typed ?? formValuesOf({ ...DEFAULTS, endpoints: [] })}>
          <ProductField
            products={products}
            value={typed?.productRef}
            hint="Its plans price the service, and get a public pricing page."
          />
        </ServiceFields>
        <button type="submit">Add service</button>
      </ActionForm>
    </details>
  )
}
