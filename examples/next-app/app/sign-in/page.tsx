import { cookies } from 'next/headers'
import { redirect } from 'next/navigation'
import { SESSION_COOKIE } from '@/lib/session'

async function signIn(form: FormData) {
  'use server'
  const jar = await cookies()
  jar.set(SESSION_COOKIE, String(form.get('name')), { httpOnly: true, sameSite: 'lax' })
  redirect('/account')
}

export default function SignIn() {
  return (
    <>
      <h1>Sign in</h1>
      <section>
        <form action={signIn}>
          <p>This is a demonstration with play money, so any name will do.</p>
          <label htmlFor="name">Name</label>
          <input id="name" name="name" required maxLength={40} />
          <button type="submit">Sign in</button>
        </form>
      </section>
    </>
  )
}
