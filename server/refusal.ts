export type RefusalKind =
  "invalid" | "unauthenticated" | "forbidden" | "not-found" | "conflict" | "too-large" | "too-many";

/** A request that we will not carry out. Its message is written for whoever sent it. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    message: string,
  ) {
    super(message);
  }
}

/** Also the answer for another course's or another student's row, so that ids reveal nothing. */
export function notFound(what: string): Refusal {
  return new Refusal("not-found", `There is no such ${what}.`);
}
