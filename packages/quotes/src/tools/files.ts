import {
  ATTACHMENT_LIMITS,
  type Attachment,
  type AttachmentInput,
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

/** A file for the platform, which checks it. One that is too large is refused here, to save sending it. */
export function fileInput({
  name,
  mime,
  content_b64,
}: z.infer<typeof inlineFile>): AttachmentInput {
  if (decodedSize(content_b64) > fileBytes) {
    throw new SolvaPayError(`${name.slice(-200)} is larger than ${inMib(fileBytes)}.`, {
      code: 'attachment_too_large',
    })
  }
  return { name, mime: mime || undefined, contentB64: content_b64 }
}

export function fileFields({ attachmentId, name, mime, sizeBytes, expiresAt }: Attachment): Fields {
  return { attachment_id: attachmentId, name, mime, size_bytes: sizeBytes, expires_at: expiresAt }
}

/** Line breaks, padding and the head of a data URL carry no bytes. */
function decodedSize(base64: string): number {
  const digits = base64.slice(base64.indexOf(',') + 1).replace(/[\s=]+/g, '')
  return Math.floor((digits.length * 3) / 4)
}
