import type { LinkOrder } from "../accounts/issue-links.ts";

/** Plain text only, so that no name or title can be taken for markup. */
export type Letter = { subject: string } & (
  { link: LinkOrder; paragraphs(url: string): string[] } | { link?: undefined; paragraphs(): string[] }
);

/** What to do with a row of the outbox now: send a letter, look again later, or, for null, forget it. */
export type Decision = Letter | { notBefore: Date } | null;
