import { billing, PRODUCT } from '@/lib/billing'

function countWords({ text }: { text?: unknown }) {
  // A status of 400 or more costs nothing.
  if (typeof text !== 'string') return Response.json({ error: 'Send some text.' }, { status: 400 })
  return { words: text.split(/\s+/).filter(Boolean).length }
}

export function POST(request: Request) {
  return billing().payable({ product: PRODUCT, tool: 'count_words' }).next(countWords)(request)
}
