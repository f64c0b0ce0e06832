import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { readPage } from '../db/paging.js'
import { route } from '../http/route.js'
import { newestKeys } from '../keys/customer-keys.js'
import { findJob, jobNotFound, jobView, startJob } from './jobs.js'
import { issueServiceKey, revokeServiceKey, serviceKeyView } from './keys.js'
import {
  changeService,
  checkEndpoints,
  createService,
  deleteService,
  endpointUrl,
  getService,
  replaceSecret,
  type Service,
  selectServices,
  serviceFromRow,
  serviceView,
} from './services.js'

const servicePath = z.object({ serviceId: wire.identifier })
const withSecret = (service: Service) => ({
  ...serviceView(service),
  serviceSecret: service.secret,
})

export const gatewayRoutes = [
  route({
    method: 'POST',
    path: '/v1/sdk/services',
    summary: 'Put a backend behind the gateway. Its secret cannot be read again',
    body: wire.serviceInput,
    status: 201,
    answersSecret: true,
    response: wire.service,
    async handle({ context, body, write }) {
      await checkEndpoints(context, body)
      return write(async (tx) => withSecret(await createService(tx, body)))
    },
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/services',
    summary: 'List services',
    query: wire.pageQuery,
    response: wire.serviceList,
    async handle({ context, query }) {
      const all = selectServices(context.db).orderBy('createdAt').orderBy('id')
      const { rows, ...paging } = await readPage(all, query)
      return { services: rows.map(serviceFromRow).map(serviceView), ...paging }
    },
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/services/:serviceId',
    summary: 'Read a service',
    params: servicePath,
    response: wire.service,
    handle: async ({ context, params }) =>
      serviceView(await getService(context.db, params.serviceId)),
  }),

  route({
    method: 'PATCH',
    path: '/v1/sdk/services/:serviceId',
    summary: "Change a service's endpoints or settings",
    params: servicePath,
    body: wire.serviceChanges,
    response: wire.service,
    async handle({ context, params, body, write }) {
      await checkEndpoints(context, body)
      return write(async (tx) => serviceView(await changeService(tx, params.serviceId, body)))
    },
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/services/:serviceId/rotate-secret',
    summary: "Replace a service's secret. The old one stops working at once",
    params: servicePath,
    answersSecret: true,
    response: wire.service,
    handle: ({ params, write }) =>
      write(async (tx) => withSecret(await replaceSecret(tx, params.serviceId))),
  }),

  route({
    method: 'DELETE',
    path: '/v1/sdk/services/:serviceId',
    summary: 'Delete a service, and revoke its keys',
    params: servicePath,
    response: wire.deletion,
    handle: ({ params, write }) =>
      write(async (tx) => {
        await deleteService(tx, params.serviceId)
        return { success: true }
      }),
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/service-keys',
    summary: 'Make a service key. It cannot be read again',
    body: wire.serviceKeyInput,
    status: 201,
    answersSecret: true,
    response: wire.serviceKey,
    handle: ({ body, write }) => write((tx) => issueServiceKey(tx, body)),
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/service-keys',
    summary: 'List service keys, newest first',
    query: wire.serviceKeyQuery,
    response: wire.serviceKeyList,
    async handle({ context, query: { customerRef, serviceId, ...page } }) {
      let keys = newestKeys(context.db, 'service')
      if (customerRef) keys = keys.where('customerRef', '=', customerRef)
      if (serviceId) keys = keys.where('serviceId', '=', serviceId)
      const { rows, ...paging } = await readPage(keys, page)
      return { serviceKeys: rows.map(serviceKeyView), ...paging }
    },
  }),

  route({
    method: 'DELETE',
    path: '/v1/sdk/service-keys/:keyRef',
    summary: 'Revoke a service key',
    params: z.object({ keyRef: wire.identifier }),
    response: wire.deletion,
    handle: ({ params, write }) =>
      write(async (tx) => {
        await revokeServiceKey(tx, params.keyRef)
        return { success: true }
      }),
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/jobs',
    summary: 'Start a job for a customer, who pays when it completes',
    body: wire.jobInput,
    response: wire.startedJob,
    async handle({ context, body, idempotencyKey }) {
      const { customerRef, endpointId, tool = endpointId } = body
      const service = await getService(context.db, body.serviceId)
      const { search } = endpointUrl(service, endpointId)
      const payload = JSON.stringify(body.payload ?? null)
      const order = { service, customerRef, endpointId, tool, payload, search, idempotencyKey }
      const started = await startJob(context, order)
      return 'job' in started ? { job: jobView(started.job, context.clock.now()) } : started
    },
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/jobs/:requestId',
    summary: "Read a job and its result. With customerRef, another's job is not found",
    params: z.object({ requestId: wire.identifier }),
    query: z.object({ customerRef: wire.identifier.optional() }),
    response: wire.job,
    async handle({ context, params, query }) {
      const job = await findJob(context.db, params.requestId)
      if (!job || (query.customerRef ?? job.customerRef) !== job.customerRef) throw jobNotFound()
      return jobView(job, context.clock.now())
    },
  }),
]
