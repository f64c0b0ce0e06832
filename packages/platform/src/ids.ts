import { createHash, randomBytes, randomInt } from 'node:crypto'

// Crockford's base 32 leaves out the letters that are mistaken for digits.
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ'
const REFERENCE_LENGTH = 16

/** A public name for a row, such as `cus_7K2M9Q4XW1B8N5RT`. It is no secret. */
export function newReference(prefix: string): string {
  let reference = `${prefix}_`
  for (let index = 0; index < REFERENCE_LENGTH; index++) {
    reference += ALPHABET[randomInt(ALPHABET.length)]
  }
  return reference
}

/** 128 random bits as hex, for a value whose holder is trusted. */
export function newSecret(): string {
  return randomBytes(16).toString('hex')
}

export function sha256(value: string): string {
  return createHash('sha256').update(value).digest('hex')
}
