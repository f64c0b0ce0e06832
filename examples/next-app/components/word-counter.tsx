'use client'

import { useRouter } from 'next/navigation'
import { useState } from 'react'

interface Answer {
  words?: number
  error?: string
  checkoutUrl?: string
}

/** Calls the paid route. Its 402 carries the link that mends it. */
export function WordCounter() {
  const router = useRouter()
  const [text, setText] = useState('The quick brown fox')
  const [answer, setAnswer] = useState<Answer>({})

  async function count() {
    const response = await fetch('/api/words', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ text }),
    })
    setAnswer(await response.json())
    router.refresh()
  }

  return (
    <form action={count}>
      <label htmlFor="text">Text</label>
      <textarea id="text" value={text} onChange={(event) => setText(event.target.value)} />
      <button type="submit">Count words</button>
      <output>
        {answer.words !== undefined && `${answer.words} words`}
        {answer.checkoutUrl ? (
          <>
            Your plan does not cover this. <a href={answer.checkoutUrl}>Go to checkout</a>
          </>
        ) : (
          answer.error
        )}
      </output>
    </form>
  )
}
