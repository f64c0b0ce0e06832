import { updatePlan } from '../../catalog/changes.js'
import { getProduct, plansOf } from '../../catalog/store.js'
import { notFound } from '../../errors.js'
import { Panel } from '../../pages/parts.js'
import { ActionForm, pathTo } from '../parts.js'
import { formValuesOf, PlanFields, readPlanForm } from '../plan-form.js'
import type { Screen } from '../screen.js'

export const planScreen: Screen = {
  path: '/products/:productRef/plans/:planRef',
  async show(visit) {
    const { db, merchant } = visit.context
    const product = await getProduct(db, visit.param('productRef'))
    const planRef = visit.param('planRef')
    const plan = (await plansOf(db, product.reference)).find(
      ({ reference }) => reference === planRef,
    )
    if (!plan) throw notFound('Plan', planRef)

    const values = visit.typed('save-plan') ?? formValuesOf(plan, merchant.currency)
    const form = (
      <Panel title="Terms">
        <p>
          A change applies to those who take the plan from now on. Its customers keep what they
          bought.
        </p>
        <ActionForm visit={visit} name="save-plan">
          <PlanFields values={values} currency={merchant.currency} isSaved />
          <button type="submit">Save</button>
        </ActionForm>
      </Panel>
    )
    return {
      title: plan.terms.name,
      note: planRef,
      controls: <a href={pathTo('products', product.reference)}>Back to {product.name}</a>,
      body:
        plan.source === 'file' ? (
          <p class="note">
            This plan is defined in the catalog file. Change it there, and restart.
          </p>
        ) : (
          form
        ),
    }
  },

  actions: {
    'save-plan': {
      done: 'The plan has been saved.',
      run: ({ param, fields, act }) =>
        act(async (tx) => {
          await updatePlan(
            tx,
            param('productRef'),
            param('planRef'),
            readPlanForm(fields, tx.merchant),
          )
          return { action: `Changed the plan ${param('planRef')} of ${param('productRef')}` }
        }),
    },
  },
}
