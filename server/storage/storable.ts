import { z } from "zod";
import { notFound } from "../refusal.ts";

/** Postgres holds neither NUL nor half of a surrogate pair. */
const UNSTORABLE = /[\0\p{Surrogate}]/gu;

/** The index of the first character that Postgres cannot hold, or -1. */
export function findUnstorable(text: string): number {
  return text.search(UNSTORABLE);
}

export function storableText(text: string): string {
  return text.replace(UNSTORABLE, "\uFFFD");
}

/** A copy as plain JSON, with each unstorable character in its strings replaced. */
export function storableJson(value: unknown): object {
  return JSON.parse(JSON.stringify(value, (_, item) => (typeof item === "string" ? storableText(item) : item)));
}

/**
 * Postgres answers a malformed id with an error, where the caller should hear "not found". It would take one in upper
 * case, which nothing that compares ids as text would then match.
 */
export function checkedId(id: string, what: string): string {
  if (!z.guid().safeParse(id).success || id !== id.toLowerCase()) throw notFound(what);
  return id;
}
