import type { Licensing } from '@solvapay/core'
import { getProduct } from '../../catalog/store.js'
import {
  ensureProject,
  findProject,
  licensingView,
  saveLicensing,
} from '../../licenses/projects.js'
import { Fact } from '../../pages/facts.js'
import { Panel } from '../../pages/parts.js'
import { LicensingFields, readLicensingForm } from '../licensing-form.js'
import { ActionForm, pathTo } from '../parts.js'
import type { Screen, Visit } from '../screen.js'

export const licensingScreen: Screen = {
  path: '/licenses/products/:productRef',
  async show(visit) {
    const { context } = visit
    const product = await getProduct(context.db, visit.param('productRef'))
    const project = await findProject(context.db, 'productRef', product.reference)
    return {
      title: product.name,
      note: 'How this product is sold by license key.',
      controls: <a href={pathTo('products', product.reference)}>See its plans</a>,
      body: project ? (
        <Settings visit={visit} licensing={licensingView(context, project)} />
      ) : (
        <Panel title="Sell it by license key">
          <p>
            First make its project key, by which your program names this product. That also opens a
            public pricing page, with every plan that is not hidden.
          </p>
          <ActionForm visit={visit} name="create-project">
            <button type="submit">Make project key</button>
          </ActionForm>
        </Panel>
      ),
    }
  },

  actions: {
    'create-project': {
      done: 'The project key has been made, and the pricing page is open.',
      run: ({ param, act }) =>
        act(async (tx) => {
          const { productRef } = await ensureProject(tx.db, param('productRef'))
          return { action: `Made the project key of ${productRef}` }
        }),
    },
    'save-licensing': {
      done: 'The settings have been saved.',
      async run({ context, param, fields, act }) {
        const productRef = param('productRef')
        const stored = await findProject(context.db, 'productRef', productRef)
        const input = readLicensingForm(fields, stored)
        if (input.upstream) await context.addressGuard.check(new URL(input.upstream.url))
        return act(async (tx) => {
          await saveLicensing(tx.db, productRef, input)
          return { action: `Changed the license settings of ${productRef}` }
        })
      },
    },
  },
}

function Settings({ visit, licensing }: { visit: Visit; licensing: Licensing }) {
  const { projectKey, pricingUrl, proxyUrl } = licensing
  return (
    <>
      <Panel title="Project">
        <dl class="facts stacked">
          <Fact
            label="Project key"
            notes={
              <small>The apiKey of your program. It is public, and opens nothing alone.</small>
            }
          >
            <code class="copy">{projectKey}</code>
          </Fact>
          <Fact label="Pricing page">
            <a href={pricingUrl}>{pricingUrl}</a>
          </Fact>
          <Fact label="Proxy URL">
            {proxyUrl ? <code class="copy">{proxyUrl}</code> : 'None, until there is an upstream'}
          </Fact>
        </dl>
      </Panel>
      <Panel title="How customers connect">
        <ActionForm visit={visit} name="save-licensing">
          <LicensingFields saved={licensing} typed={visit.typed('save-licensing')} />
          <button type="submit">Save</button>
        </ActionForm>
      </Panel>
    </>
  )
}
