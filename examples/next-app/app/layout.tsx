import Link from 'next/link'
import type { ReactNode } from 'react'
import './styles.css'

export const metadata = { title: 'Plain Words', icons: { icon: 'data:,' } }

// Prices and accounts come from the platform, which a build cannot ask.
export const dynamic = 'force-dynamic'

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <header>
          <strong>Plain Words</strong>
          <nav>
            <Link href="/">Pricing</Link>
            <Link href="/account">Account</Link>
          </nav>
        </header>
        <main>{children}</main>
      </body>
    </html>
  )
}
