const TOKEN_FAULT = /^ERR_(JWT_|JWS_|JOSE_(ALG_|NOT_)|JWKS_(NO|MULTIPLE)_MATCHING)/

/** Whether an error of jose's blames the token, as opposed to the fetching of its keys. */
export function isTokenFault(error: unknown): boolean {
  return TOKEN_FAULT.test(Object(error).code)
}
