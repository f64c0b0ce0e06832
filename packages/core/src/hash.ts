import { sha256 } from '@noble/hashes/sha2'
import { bytesToHex } from '@noble/hashes/utils'

/** SHA-256 of UTF-8 text, as hex. Synchronous, on any runtime. */
export function sha256Hex(text: string): string {
  return bytesToHex(sha256(text))
}

/** Takes as long wherever the first difference is, so that timing gives no digit away. */
export function isSameSecret(candidate: string, expected: string): boolean {
  let difference = candidate.length ^ expected.length
  for (let index = 0; index < expected.length; index++) {
    difference |= candidate.charCodeAt(index) ^ expected.charCodeAt(index)
  }
  return difference === 0
}
