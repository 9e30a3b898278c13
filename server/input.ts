import { z } from "zod";
import { Refusal, wrongField } from "./refusal.ts";
import { findUnstorable } from "./storage/storable.ts";

/** Checks what a caller sent, and refuses it by naming the first field that is wrong. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const parsed = schema.safeParse(value, { error: inPlainWords });
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  if (path.length === 0) throw new Refusal("invalid", `The body is wrong. ${message}.`);
  throw wrongField(path.join("."), `${message}.`);
}

/** For the mistakes that a form lets through. A schema's own message comes first, and Zod's last. */
function inPlainWords(issue: z.core.$ZodRawIssue): string | undefined {
  if (issue.code === "invalid_type" && issue.expected === "int") return "Give a whole number";
  if (issue.code === "invalid_type" && issue.expected === "number") return "Give a number";
  if (issue.code === "not_multiple_of") return `Give a multiple of ${issue.divisor}`;
  if (issue.code !== "too_big" && issue.code !== "too_small") return undefined;
  if (!issue.inclusive || (issue.origin !== "number" && issue.origin !== "int")) return undefined;
  return issue.code === "too_big"
    ? `Give at most ${issue.maximum.toLocaleString("en")}`
    : `Give at least ${issue.minimum.toLocaleString("en")}`;
}

/** Text that Postgres can hold, as it was sent. */
export function longText(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength, `Use at most ${maxLength.toLocaleString("en")} characters`)
    .refine((value) => findUnstorable(value) === -1, "It holds a NUL or half of a surrogate pair");
}

/**
 * Text as one trimmed line, without the characters that steer a terminal or reorder what follows them. Joiners and the
 * left-to-right and right-to-left marks stay, as names in Persian, Hebrew and Indic scripts need them.
 */
export function plainLine(text: string): string {
  return text
    .replace(/[\t-\r\u0085\u2028\u2029]+/g, " ")
    .replace(/[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu, "")
    .trim();
}

/** A title, a name or a reason: a plain line, and not empty. */
export function shortText(maxLength = 200): z.ZodString {
  return longText(maxLength).overwrite(plainLine).min(1, "It must not be empty");
}
