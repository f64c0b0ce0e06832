// A backend and its caller, which between them make every call that AgentVend's guide shows.
import { createServer } from 'node:http'
import { buffer } from 'node:stream/consumers'
import {
  AgentVendClient,
  AgentVendHeaders,
  CompletionStatus,
  DEFAULT_CORE_PATH_PREFIX,
  DEFAULT_GATEWAY_PATH_PREFIX,
  DEFAULT_USAGE_PATH_PREFIX,
  estimateUsage,
  estimateUsageWithJwt,
  getRequestResult,
  getRequestStatus,
  getUserContext,
  type InboundHmacRequest,
  invokeService,
  reportCompletionWithResult,
  reportProgress,
  reportUsage,
  reportUsageAt,
  type SignedUserContext,
  validateServiceKey,
  verifyInboundContext,
  verifyInboundHmac,
  verifySignatureFromHeaders,
  verifySignatureFromHeadersAndGetUserContext,
} from '@solvapay/gateway'

interface Envelope {
  request_id: string
  progress_url: string
  callback_url: string
}

const variable = (name: string) => process.env[name] ?? ''
const baseUrl = variable(AgentVendClient.ENV_API_URL)
const serviceId = variable(AgentVendClient.ENV_SERVICE_ID)
const secret = variable(AgentVendClient.ENV_SERVICE_SECRET)
const [key, jwt, userId] = [variable('SERVICE_KEY'), variable('JWT'), variable('USER_ID')]

let onJob = (_job: Envelope) => {}

const backend = createServer(async (request, response) => {
  const { headers } = request
  const rawBody = await buffer(request)
  const signedUserContext: SignedUserContext = getUserContext(headers)
  const inbound: InboundHmacRequest = {
    signature: String(headers[AgentVendHeaders.SIGNATURE.toLowerCase()]),
    timestamp: String(headers[AgentVendHeaders.TIMESTAMP.toLowerCase()]),
    payload: rawBody,
    signedUserContext,
  }
  const checks = [
    verifyInboundContext(secret, headers, rawBody)?.userId === userId,
    verifySignatureFromHeadersAndGetUserContext(secret, headers, rawBody)?.plan === 'pln_metered',
    verifySignatureFromHeaders(secret, headers, rawBody),
    verifyInboundHmac(secret, inbound),
  ]
  response.end(checks.join())
  if (rawBody.includes('request_id')) onJob(JSON.parse(String(rawBody)))
})
await new Promise<void>((resolve) => backend.listen(Number(variable('PORT')), '127.0.0.1', resolve))

async function jobFrom(start: () => Promise<unknown>): Promise<Envelope> {
  const arrival = new Promise<Envelope>((resolve) => {
    onJob = resolve
  })
  await start()
  return arrival
}

async function withTheClient() {
  const client = new AgentVendClient()
  const validation = await client.validateServiceKey(key)
  const estimate = await client.estimateUsage(key, 1.0)
  const jwtEstimate = await client.estimateUsageWithJwt(jwt, userId, serviceId, 1.0)
  const call = await client.invokeService('POST', serviceId, 'run', key, {
    body: '{}',
    async: false,
  })
  const receipt = await client.reportUsage(userId, serviceId, 1.0)

  const job = await jobFrom(() =>
    client.invokeService('POST', serviceId, 'run', key, { async: true }),
  )
  await client.sendProgressUpdate(job.progress_url, job.request_id, 'halfway', 50)
  const status = await client.getRequestStatus(job.request_id, key)
  await client.sendCompletion(job.callback_url, job.request_id, CompletionStatus.COMPLETED, {
    units: 1.0,
    result: 'done',
  })
  return {
    keyId: validation?.serviceKeyId,
    estimates: [estimate?.wouldAllow, estimate?.httpStatus, jwtEstimate?.wouldAllow],
    checks: call.ok && call.data?.result,
    report: receipt.status,
    stage: status.currentStage,
    result: (await client.getRequestResult(job.request_id, key)).result,
  }
}

async function withFunctions() {
  const core = { corePathPrefix: DEFAULT_CORE_PATH_PREFIX }
  const gateway = { gatewayPathPrefix: DEFAULT_GATEWAY_PATH_PREFIX }
  const usage = { usagePathPrefix: DEFAULT_USAGE_PATH_PREFIX }

  const validation = await validateServiceKey(baseUrl, key, secret, { serviceId })
  const estimate = await estimateUsage(baseUrl, key, secret, 1.0, { serviceId })
  const jwtEstimate = await estimateUsageWithJwt(baseUrl, jwt, userId, serviceId, 1.0, core)
  const call = await invokeService(baseUrl, 'POST', serviceId, 'run', key, {
    body: '{}',
    async: false,
  })
  const receipt = await reportUsage(baseUrl, userId, serviceId, 1.0, secret, usage)
  await reportUsageAt(baseUrl, userId, serviceId, 1.0, secret, { timestamp: 1700000000.0 })

  const job = await jobFrom(() =>
    invokeService(baseUrl, 'POST', serviceId, 'run', key, { async: true }),
  )
  await reportProgress(job.progress_url, job.request_id, 'halfway', 50, secret)
  const status = await getRequestStatus(baseUrl, job.request_id, key, gateway)
  await reportCompletionWithResult(
    job.callback_url,
    job.request_id,
    CompletionStatus.COMPLETED,
    secret,
    'done',
    { units: 1.0 },
  )
  return {
    keyId: validation?.serviceKeyId,
    estimates: [estimate?.wouldAllow, estimate?.httpStatus, jwtEstimate?.wouldAllow],
    checks: call.ok && call.data?.result,
    report: receipt.status,
    stage: status.currentStage,
    result: (await getRequestResult(baseUrl, job.request_id, key)).result,
  }
}

console.log(JSON.stringify([await withTheClient(), await withFunctions()]))
backend.close()
