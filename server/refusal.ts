export type RefusalKind =
  "invalid" | "unauthenticated" | "forbidden" | "not-found" | "conflict" | "too-large" | "too-many";

/** A request that we will not carry out. Its message is written for whoever sent it. */
export class Refusal extends Error {
  constructor(
    readonly kind: RefusalKind,
    message: string,
    /** The field of the body, or the option, that it concerns. A form shows the message there. */
    readonly field?: string,
  ) {
    super(message);
  }
}

/** The `field` of a refusal because the values that an edit's sender saw are out of date. */
export const EXPECTED = "expected";

/** Also the answer for another course's or another student's row, so that ids reveal nothing. */
export function notFound(what: string): Refusal {
  return new Refusal("not-found", `There is no such ${what}.`);
}

const naming = (field: string): string => `The field "${field}" is wrong. `;

/** For a reason that does not say what it is about, such as "It must not be empty." */
export function wrongField(field: string, reason: string): Refusal {
  return new Refusal("invalid", naming(field) + reason, field);
}

/** The message without the API's name for the field, for showing beside the field's label. */
export function reasonOf({ message, field }: { message: string; field?: string }): string {
  return field !== undefined && message.startsWith(naming(field)) ? message.slice(naming(field).length) : message;
}
