import { createHash } from 'node:crypto'
import { ATTACHMENT_LIMITS, type Attachment } from '@solvapay/core'
import type { Context } from '../context.js'
import type { AttachmentRow, Db } from '../db/schema.js'
import { notFound, RequestError } from '../errors.js'
import { toIso } from '../time.js'
import type { CheckedFile } from './files.js'
import { type Request, retainedUntil } from './request.js'

const CHUNK_BYTES = 64 * 1024
const CHUNKS_AT_ONCE = 16

export function attachmentsOf(db: Db, requestId: string): Promise<AttachmentRow[]> {
  return db
    .selectFrom('attachments')
    .selectAll()
    .where('requestId', '=', requestId)
    .orderBy('sequence')
    .execute()
}

/** The same file under the same name is stored once, so an upload can be repeated. The caller holds the request's lock. */
export async function storeFile(
  { db }: Context,
  request: Request,
  file: CheckedFile,
): Promise<AttachmentRow> {
  const { name, mime, bytes } = file
  const hash = createHash('sha256').update(bytes).digest('hex')
  const stored = await attachmentsOf(db, request.id)
  const same = stored.find((row) => row.hash === hash && row.name === name)
  if (same) return same
  assertFilesFit([...stored.map(({ size }) => size), bytes.length])

  const id = crypto.randomUUID()
  const row = {
    id,
    requestId: request.id,
    sequence: stored.length + 1,
    name,
    mime,
    size: bytes.length,
    hash,
  }
  await db.insertInto('attachments').values(row).execute()
  const chunks = Array.from({ length: Math.ceil(bytes.length / CHUNK_BYTES) }, (_, sequence) => ({
    attachmentId: id,
    sequence,
    data: bytes.subarray(sequence * CHUNK_BYTES, (sequence + 1) * CHUNK_BYTES),
  }))
  for (let start = 0; start < chunks.length; start += CHUNKS_AT_ONCE) {
    await db
      .insertInto('attachmentChunks')
      .values(chunks.slice(start, start + CHUNKS_AT_ONCE))
      .execute()
  }
  return row
}

/** Throws unless one request may have files of these sizes. */
export function assertFilesFit(sizes: number[]): void {
  if (sizes.length > ATTACHMENT_LIMITS.files) {
    throw new RequestError(400, 'too_many_attachments', 'A request may have 10 files.')
  }
  if (sizes.reduce((sum, size) => sum + size, 0) > ATTACHMENT_LIMITS.requestBytes) {
    throw new RequestError(413, 'attachments_too_large', "A request's files may come to 100 MiB.")
  }
}

export async function eraseFiles(db: Db, requestId: string): Promise<void> {
  const theirs = db.selectFrom('attachments').select('id').where('requestId', '=', requestId)
  await db.deleteFrom('attachmentChunks').where('attachmentId', 'in', theirs).execute()
  await db.deleteFrom('attachments').where('requestId', '=', requestId).execute()
}

export function attachmentView(
  request: Request,
  { id, name, mime, size }: AttachmentRow,
): Attachment {
  return { attachmentId: id, name, mime, sizeBytes: size, expiresAt: toIso(retainedUntil(request)) }
}

/** A stranger wrote the file, so a browser is only ever given it to save. Not for use in a transaction. */
export async function download(db: Db, request: Request, attachmentId: string): Promise<Response> {
  const file = (await attachmentsOf(db, request.id)).find(({ id }) => id === attachmentId)
  if (!file) throw notFound('Attachment', attachmentId)

  let next = 0
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const chunks = await db
        .selectFrom('attachmentChunks')
        .select('data')
        .where('attachmentId', '=', file.id)
        .where('sequence', '>=', next)
        .orderBy('sequence')
        .limit(CHUNKS_AT_ONCE)
        .execute()
      if (chunks.length === 0) throw new Error('The file was erased while it was being read')
      for (const { data } of chunks) controller.enqueue(data)
      next += chunks.length
      if (next * CHUNK_BYTES >= file.size) controller.close()
    },
  })
  const plain = file.name.replace(/[^\w. -]/g, '_')
  const exact = encodeURIComponent(file.name).replace(
    /['()*]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  )
  return new Response(body, {
    headers: {
      'content-type': 'application/octet-stream',
      'content-length': String(file.size),
      'content-disposition': `attachment; filename="${plain}"; filename*=UTF-8''${exact}`,
      'content-security-policy': "sandbox; default-src 'none'",
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    },
  })
}
