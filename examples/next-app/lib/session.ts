// A stand-in for your login: it believes whatever name is typed, so it works only with play money.

export const SESSION_COOKIE = 'demo_user'

interface Cookies {
  get(name: string): { value: string } | undefined
}

export function userIdFrom(cookies: Cookies): string | null {
  const name = cookies.get(SESSION_COOKIE)?.value
  const isSandbox = process.env.SOLVAPAY_SECRET_KEY?.startsWith('sk_sandbox_')
  // With a prefix, so that no name can pass for a `cus_…` reference.
  return name && isSandbox ? `demo:${name}` : null
}
