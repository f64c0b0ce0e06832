import type { QuoteMessage } from '@solvapay/core'
import type { Context } from '../context.js'
import type { Db, QuoteMessageRow } from '../db/schema.js'
import { toIso } from '../time.js'

type Kind = QuoteMessage['kind']

/** The caller holds the request's lock. */
export async function addMessage(
  { db, clock }: Context,
  requestId: string,
  kind: Kind,
  content: Pick<QuoteMessage, 'text' | 'attachmentIds'>,
): Promise<void> {
  const sequence = (await countMessages(db, requestId)) + 1
  await db
    .insertInto('quoteMessages')
    .values({ requestId, sequence, kind, content: JSON.stringify(content), createdAt: clock.now() })
    .execute()
}

export async function countMessages(db: Db, requestId: string): Promise<number> {
  const counting = db
    .selectFrom('quoteMessages')
    .select(({ fn }) => fn.countAll<number>().as('count'))
  return (await counting.where('requestId', '=', requestId).executeTakeFirstOrThrow()).count
}

export async function messagesOf(db: Db, requestId: string): Promise<QuoteMessage[]> {
  return (await selectMessages(db, requestId).orderBy('sequence').execute()).map(messageView)
}

export async function latestText(
  db: Db,
  requestId: string,
  kind: Kind,
): Promise<string | undefined> {
  const newest = selectMessages(db, requestId).where('kind', '=', kind).orderBy('sequence', 'desc')
  const row = await newest.limit(1).executeTakeFirst()
  return row && messageView(row).text
}

function selectMessages(db: Db, requestId: string) {
  return db.selectFrom('quoteMessages').selectAll().where('requestId', '=', requestId)
}

function messageView({ kind, content, createdAt }: QuoteMessageRow): QuoteMessage {
  return { kind, ...JSON.parse(content), createdAt: toIso(createdAt) }
}
