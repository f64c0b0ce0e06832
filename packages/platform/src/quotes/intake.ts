import type { QuoteRequestInput } from '@solvapay/core'
import { assertOnSale } from '../catalog/store.js'
import type { Context } from '../context.js'
import { guestFor } from '../customers/store.js'
import { RequestError } from '../errors.js'
import { networkOf, parseAddress } from '../http/client-address.js'
import { invalidField } from '../http/errors.js'
import { isPlaceholder } from '../mail/addresses.js'
import { countAgainst } from '../rate-limits.js'
import { HOUR } from '../time.js'
import { attachmentsOf, storeFile } from './attachments.js'
import type { CheckedFile } from './files.js'
import { addMessage, countMessages } from './messages.js'
import {
  announce,
  InvalidStateError,
  PATIENCE,
  type Request,
  takeStep,
  updateRequest,
} from './request.js'
import { isTerminal } from './states.js'
import { hasQuestion } from './views.js'

// What a customer adds to a request. Apart from the first, the caller holds the request's lock.

const MAX_MESSAGES = 100

export async function openRequest(
  tx: Context,
  input: QuoteRequestInput,
  files: CheckedFile[],
): Promise<Request> {
  const { productRef, email, clientAddress, perEmail = 5, perAddress = 10 } = input
  if (isPlaceholder(email)) throw invalidField('email', 'Mail cannot reach this address')
  await assertOnSale(tx.db, productRef)
  if (clientAddress !== undefined) {
    const network = networkOf(parseAddress(clientAddress) ?? clientAddress)
    const limit = { name: 'new requests from your network', most: perAddress, windowMs: HOUR }
    await countAgainst(tx, limit, `${productRef}/${network}`)
  }
  const limit = { name: 'new requests for this email', most: perEmail, windowMs: HOUR }
  await countAgainst(tx, limit, `${productRef}/${email}`)

  const now = tx.clock.now()
  const request: Request = {
    id: crypto.randomUUID(),
    productRef,
    email,
    customerRef: await guestFor(tx, email),
    status: 'received',
    awaitsDocuments: input.attachmentsToFollow ? 1 : 0,
    questions: 0,
    turn: 1,
    attempts: 0,
    workDueAt: now,
    tier: null,
    price: null,
    paymentMethod: null,
    approvalId: null,
    codeHash: null,
    consent: null,
    paymentRef: null,
    reviewer: null,
    createdAt: now,
    paidAt: null,
    endedAt: null,
    dueAt: now + PATIENCE,
    erasedAt: null,
  }
  await tx.db.insertInto('quoteRequests').values(request).execute()
  await addMessage(tx, request.id, 'brief', { text: input.workSummary })
  for (const file of files) await storeFile(tx, request, file)
  await announce(tx, request)
  return request
}

/** Answers whoever asked. With no question waiting, it is taken only as a note on some files. */
export async function answer(
  tx: Context,
  request: Request,
  {
    response: text,
    attachmentIds = [],
  }: { response: string; attachmentIds?: string[] | undefined },
): Promise<void> {
  assertOpen(request)
  const known = (await attachmentsOf(tx.db, request.id)).map(({ id }) => id)
  if (!attachmentIds.every((id) => known.includes(id))) {
    throw new RequestError(
      404,
      'attachment_not_found',
      'One of these files was not uploaded to this request.',
    )
  }
  // Words alone, such as "I will send them tomorrow", do not end a wait for documents.
  const lacksDocuments = request.status === 'paid' && hasQuestion(request) && known.length === 0
  const isAsked = hasQuestion(request) && !lacksDocuments
  const isNote = lacksDocuments || attachmentIds.length > 0 || known.some((id) => text.includes(id))
  if (!isAsked && !(isNote && (await countMessages(tx.db, request.id)) < MAX_MESSAGES)) {
    throw new RequestError(
      409,
      'no_pending_question',
      `This request is ${request.status}, and no question is waiting.`,
    )
  }

  await addMessage(tx, request.id, 'answer', { text, attachmentIds })
  const newTurn = { turn: request.turn + 1, attempts: 0 }
  if (request.status === 'analysing') await takeStep(tx, request, 'answer', newTurn)
  else if (isAsked) await takeStep(tx, request, 'answer', { awaitsDocuments: 0 })
  else if (request.status === 'received')
    await updateRequest(tx.db, request, { ...newTurn, workDueAt: tx.clock.now() })
}

export async function attach(tx: Context, request: Request, file: CheckedFile): Promise<string> {
  assertOpen(request)
  return (await storeFile(tx, request, file)).id
}

function assertOpen(request: Request): void {
  if (isTerminal(request.status)) {
    throw new InvalidStateError(request, 'Nothing can be added to it.')
  }
}
