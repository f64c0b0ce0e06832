import {
  ATTACHMENT_LIMITS,
  type Attachment,
  type AttachmentInput,
  readBase64,
  SolvaPayError,
} from '@solvapay/core'
import * as z from 'zod'
import type { Fields } from './answer.js'

const inMib = (bytes: number) => `${bytes / 2 ** 20} MiB`
const { fileBytes, requestBytes, files } = ATTACHMENT_LIMITS

export const FILE_RULES = `A file may be ${inMib(fileBytes)}, and a request may have ${files} files and ${inMib(requestBytes)}. The types are pdf, docx, xlsx, pptx, png, jpg, jpeg, txt, md, csv, json, py, ts, tsx, js, sql, yaml, yml and toml. Programs, archives, video and sound are refused.`

export const inlineFile = z.object({
  name: z.string().describe("The file's name, with its extension"),
  mime: z.string().optional().describe('Its media type, such as application/pdf'),
  content_b64: z.string().describe('Its content, in Base64'),
})

const NOT_BY_ID =
  'Send the file itself, as name and content_b64. An attachment_id belongs to a request that exists: list it in respond_to_clarification'

/** A file of a new request. An agent that gives an id in its place is told where ids go. */
export const firstFile = z.object(
  {
    ...inlineFile.shape,
    content_b64: z.string({ error: NOT_BY_ID }).describe('Its content, in Base64'),
  },
  { error: NOT_BY_ID },
)

/** A file for the platform, which checks it. One that is too large is refused here, to save sending it. */
export function fileInput({
  name,
  mime,
  content_b64,
}: z.infer<typeof inlineFile>): AttachmentInput {
  if (readBase64(content_b64).sizeBytes > fileBytes) {
    throw new SolvaPayError(`${name.slice(-200)} is larger than ${inMib(fileBytes)}.`, {
      code: 'attachment_too_large',
    })
  }
  return { name, mime: mime || undefined, contentB64: content_b64 }
}

export function fileFields({ attachmentId, name, mime, sizeBytes, expiresAt }: Attachment): Fields {
  return { attachment_id: attachmentId, name, mime, size_bytes: sizeBytes, expires_at: expiresAt }
}
