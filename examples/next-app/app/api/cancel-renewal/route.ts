import { cancelRenewal } from '@solvapay/next'
import { type NextRequest, NextResponse } from 'next/server'

export async function POST(request: NextRequest) {
  const result = await cancelRenewal(request, await request.json())
  if (result instanceof NextResponse) return result
  return Response.json(result)
}
