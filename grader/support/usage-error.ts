/** The request is wrong (an unknown name, a malformed scenario or suite), whatever the submission. */
export class UsageError extends Error {}
