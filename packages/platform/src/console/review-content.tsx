import type { Attachment, QuoteDossier, QuoteMessage } from '@solvapay/core'
import { counted, Empty, Panel, shortDate, Time } from '../pages/parts.js'
import { pathTo } from './parts.js'

// What a request is about. A stranger wrote it, so it is only ever text, or a file to save.

const HEADINGS: Record<QuoteMessage['kind'], string> = {
  brief: 'Brief',
  question: "Concierge's question",
  answer: "Customer's answer",
  quote: 'Quote',
  refusal: 'Turned down',
  review: 'Review',
  cancellation: 'Reason for cancelling',
}
const FROM_CUSTOMER: QuoteMessage['kind'][] = ['brief', 'answer', 'cancellation']

export function Exchange({ file }: { file: QuoteDossier }) {
  const { messages, erasedAt } = file
  if (erasedAt) {
    return (
      <Panel title="Exchange">
        <Empty title={`Erased on ${shortDate(erasedAt)}`}>
          The brief, messages, files and review are gone. The record of the sale stays.
        </Empty>
      </Panel>
    )
  }
  // The concierge asks before the quote, and a reviewer after it.
  const quoteAt = messages.findIndex(({ kind }) => kind === 'quote')
  const headingOf = ({ kind }: QuoteMessage, index: number) =>
    kind === 'question' && quoteAt >= 0 && index > quoteAt ? "Reviewer's question" : HEADINGS[kind]
  return (
    <Panel title="Exchange" aside={<small>Kept until {shortDate(file.retainedUntil)}</small>}>
      <ol class="exchange">
        {messages.map((message, index) => (
          <Message heading={headingOf(message, index)} message={message} file={file} />
        ))}
      </ol>
    </Panel>
  )
}

function Message(props: { heading: string; message: QuoteMessage; file: QuoteDossier }) {
  const { heading, message, file } = props
  const sent = file.attachments.filter(({ attachmentId }) =>
    message.attachmentIds?.includes(attachmentId),
  )
  return (
    <li class={FROM_CUSTOMER.includes(message.kind) ? undefined : 'ours'}>
      <div class="row">
        <strong>{heading}</strong>
        <small>
          <Time at={message.createdAt} />
        </small>
      </div>
      <p class="prose" dir="auto">
        {message.text}
      </p>
      {sent.map((attachment) => (
        <small>
          With <FileLink file={file} attachment={attachment} />
        </small>
      ))}
    </li>
  )
}

export function Files({ file }: { file: QuoteDossier }) {
  if (file.erasedAt) return null
  const { attachments } = file
  const aside = <small>{attachments.length > 0 ? 'Not scanned for malware' : 'None sent'}</small>
  return (
    <Panel title="Files" aside={aside}>
      {attachments.length > 0 && (
        <ul class="files">
          {attachments.map((attachment) => (
            <li>
              <FileLink file={file} attachment={attachment} />
              <small>{formatSize(attachment.sizeBytes)}</small>
            </li>
          ))}
        </ul>
      )}
    </Panel>
  )
}

function FileLink({ file, attachment }: { file: QuoteDossier; attachment: Attachment }) {
  return (
    <a href={pathTo('reviews', file.requestId, 'files', attachment.attachmentId)}>
      <bdi>{attachment.name}</bdi>
    </a>
  )
}

function formatSize(bytes: number): string {
  if (bytes < 1024) return counted(bytes, 'byte')
  const kibibytes = Math.ceil(bytes / 1024)
  return kibibytes < 1024 ? `${kibibytes} KiB` : `${(kibibytes / 1024).toFixed(1)} MiB`
}
