import { ATTACHMENT_LIMITS, type AttachmentInput, readBase64 } from '@solvapay/core'
import { RequestError } from '../errors.js'

/** A file that may be kept. */
export interface CheckedFile {
  name: string
  mime: string
  bytes: Buffer
}

type FileType = [mime: string, matches: (bytes: Buffer) => boolean]

const OFFICE = 'application/vnd.openxmlformats-officedocument'
const TEXT: FileType = ['text/plain', isText]
const JPEG: FileType = ['image/jpeg', (bytes) => startsWith(bytes, '\xff\xd8\xff')]

const TYPES = new Map<string, FileType>([
  [
    'pdf',
    [
      'application/pdf',
      (bytes) => /^(\xef\xbb\xbf)?\s*%PDF-/.test(bytes.toString('latin1', 0, 1024)),
    ],
  ],
  ['docx', [`${OFFICE}.wordprocessingml.document`, isOffice('word/')]],
  ['xlsx', [`${OFFICE}.spreadsheetml.sheet`, isOffice('xl/')]],
  ['pptx', [`${OFFICE}.presentationml.presentation`, isOffice('ppt/')]],
  ['png', ['image/png', (bytes) => startsWith(bytes, '\x89PNG\r\n\x1a\n')]],
  ['jpg', JPEG],
  ['jpeg', JPEG],
  ['md', ['text/markdown', isText]],
  ['csv', ['text/csv', isText]],
  ['json', ['application/json', isText]],
  ...['txt', 'py', 'ts', 'tsx', 'js', 'sql', 'yaml', 'yml', 'toml'].map(
    (name) => [name, TEXT] as const,
  ),
])

/** Decodes a file, and checks that its content is what its name says. The type that it claims decides nothing. */
export function checkFile({ name: given, mime, contentB64 }: AttachmentInput): CheckedFile {
  const name = plainName(given)
  const extension = /\.(\w+)$/.exec(name)?.[1]?.toLowerCase() ?? ''
  const type = TYPES.get(extension)
  if (!type) {
    throw unsupported(`${name} is not of a type that is taken: ${[...TYPES.keys()].join(', ')}.`)
  }

  const [usualMime, matches] = type
  const bytes = decode(name, contentB64)
  if (!matches(bytes)) {
    throw unsupported(`The content of ${name} is not that of a .${extension} file.`)
  }
  return { name, mime: mime && /^[\w.+-]+\/[\w.+-]+$/.test(mime) ? mime : usualMime, bytes }
}

/** Without its folders, and without characters that hide or reorder others. */
function plainName(given: string): string {
  const base = given.slice(Math.max(given.lastIndexOf('/'), given.lastIndexOf('\\')) + 1)
  const visible = base.replace(/[\p{Cc}\p{Cf}\p{Surrogate}]/gu, '').trim()
  return [...visible].slice(-200).join('')
}

/** Takes Base64 as tools write it: in lines, in either alphabet, unpadded, or as a data URL. */
function decode(name: string, text: string): Buffer {
  const { digits, sizeBytes } = readBase64(text)
  if (sizeBytes > ATTACHMENT_LIMITS.fileBytes) {
    throw new RequestError(413, 'attachment_too_large', `${name} is larger than 25 MiB.`)
  }
  if (digits === '') throw new RequestError(400, 'empty_attachment', `${name} is empty.`)
  if (/[^\w+/-]/.test(digits) || digits.length % 4 === 1) {
    throw new RequestError(400, 'invalid_base64', `The content of ${name} is not valid Base64.`)
  }
  return Buffer.from(digits, 'base64')
}

function startsWith(bytes: Buffer, signature: string): boolean {
  return bytes.toString('latin1', 0, signature.length) === signature
}

/** A zip's file names are not compressed, so they tell a document from an archive, and show macros. */
function isOffice(folder: string): FileType[1] {
  return (bytes) =>
    startsWith(bytes, 'PK\x03\x04') &&
    bytes.includes('[Content_Types].xml') &&
    bytes.includes(folder) &&
    !bytes.includes('vbaProject.bin')
}

/** In any encoding. What tells text from a program or a recording is that it has no control characters. */
function isText(bytes: Buffer): boolean {
  const encoding = wideEncodingOf(bytes)
  const text = encoding ? new TextDecoder(encoding).decode(bytes) : bytes.toString('latin1')
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what is looked for
  return !/[\0-\x07\x0e-\x19\x1c-\x1e]/.test(text)
}

function wideEncodingOf(bytes: Buffer): string | undefined {
  if (startsWith(bytes, '\xff\xfe')) return 'utf-16le'
  if (startsWith(bytes, '\xfe\xff')) return 'utf-16be'
  const start = bytes.subarray(0, 1024)
  const isMostlyZero = (parity: number) =>
    start.filter((byte, at) => byte === 0 && at % 2 === parity).length > start.length / 4
  if (isMostlyZero(1)) return 'utf-16le'
  return isMostlyZero(0) ? 'utf-16be' : undefined
}

function unsupported(message: string): RequestError {
  return new RequestError(400, 'unsupported_attachment', message)
}
