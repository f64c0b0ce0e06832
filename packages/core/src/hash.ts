import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'

/** SHA-256 of UTF-8 text, as hex. Synchronous, on any runtime. */
export function sha256Hex(text: string): string {
  return bytesToHex(sha256(text))
}
