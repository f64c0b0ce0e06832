import * as wire from '@solvapay/core/wire'
import * as z from 'zod'
import { readPage } from '../db/paging.js'
import { notFound } from '../errors.js'
import { route } from '../http/route.js'
import { newestKeys } from '../keys/customer-keys.js'
import { issueLicense, licenseView, lockLicense, revokeLicense } from './keys.js'
import { ensureProject, findProject, licensingView, saveLicensing } from './projects.js'

const productPath = z.object({ productRef: wire.identifier })

export const licenseRoutes = [
  route({
    method: 'POST',
    path: '/v1/sdk/products/:productRef/project-keys',
    summary: "Give a product's project key, making it the first time",
    params: productPath,
    status: 201,
    response: z.object({ key: z.string() }),
    handle: ({ params, write }) =>
      write(async (tx) => ({ key: (await ensureProject(tx.db, params.productRef)).projectKey })),
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/products/:productRef/licensing',
    summary: 'Read how a product is sold by license key',
    params: productPath,
    response: wire.licensing,
    async handle({ context, params: { productRef } }) {
      const project = await findProject(context.db, 'productRef', productRef)
      if (!project) throw notFound('Project', productRef)
      return licensingView(context, project)
    },
  }),

  route({
    method: 'PUT',
    path: '/v1/sdk/products/:productRef/licensing',
    summary: 'Replace the command that customers paste, and the server behind the proxy',
    params: productPath,
    body: wire.licensingInput,
    response: wire.licensing,
    async handle({ context, params, body, write }) {
      if (body.upstream) await context.addressGuard.check(new URL(body.upstream.url))
      return write(async (tx) =>
        licensingView(tx, await saveLicensing(tx.db, params.productRef, body)),
      )
    },
  }),

  route({
    method: 'POST',
    path: '/v1/sdk/license-keys',
    summary: 'Make a license key. It is not mailed, and cannot be read again',
    body: wire.licenseKeyInput,
    status: 201,
    answersSecret: true,
    response: wire.licenseKey,
    handle: ({ body, write }) =>
      write(async (tx) => {
        const { license, key } = await issueLicense(tx, body)
        return { ...licenseView(license), key }
      }),
  }),

  route({
    method: 'GET',
    path: '/v1/sdk/license-keys',
    summary: 'List license keys, newest first',
    query: wire.licenseKeyQuery,
    response: wire.licenseKeyList,
    async handle({ context, query: { customerRef, ...page } }) {
      const all = newestKeys(context.db, 'license')
      const { rows, ...paging } = await readPage(
        customerRef ? all.where('customerRef', '=', customerRef) : all,
        page,
      )
      return { licenseKeys: rows.map(licenseView), ...paging }
    },
  }),

  route({
    method: 'DELETE',
    path: '/v1/sdk/license-keys/:keyRef',
    summary: 'Revoke a license key',
    params: z.object({ keyRef: wire.identifier }),
    response: wire.deletion,
    handle: ({ params, write }) =>
      write(async (tx) => {
        await revokeLicense(tx, await lockLicense(tx, params.keyRef))
        return { success: true }
      }),
  }),
]
