'use client'

import { useRouter } from 'next/navigation'
import { type ReactNode, useState, useTransition } from 'react'

interface Props {
  route: string
  body: object
  quiet?: boolean
  children: ReactNode
}

/** Posts to one of our routes, and then follows its checkout link or shows the page afresh. */
export function ActionButton({ route, body, quiet, children }: Props) {
  const router = useRouter()
  const [isPending, startTransition] = useTransition()
  const [error, setError] = useState<string>()

  async function post() {
    const response = await fetch(route, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ ...body, returnUrl: `${location.origin}/account` }),
    })
    const answer = await response.json()
    if (response.status === 401) return router.push('/sign-in')
    setError(answer.error)
    if (answer.checkoutUrl) location.assign(answer.checkoutUrl)
    else router.refresh()
  }

  return (
    <div>
      <button
        type="button"
        className={quiet ? 'quiet' : undefined}
        disabled={isPending}
        onClick={() => startTransition(post)}
      >
        {children}
      </button>
      {error && <p role="alert">{error}</p>}
    </div>
  )
}
