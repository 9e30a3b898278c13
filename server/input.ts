import { z } from "zod";
import { Refusal } from "./refusal.ts";
import { findUnstorable } from "./storage/storable.ts";

/** Checks what a caller sent, and refuses it by naming the first field that is wrong. */
export function parseInput<Schema extends z.ZodType>(schema: Schema, value: unknown): z.output<Schema> {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const where = path.length > 0 ? `The field "${path.join(".")}"` : "The body";
  throw new Refusal("invalid", `${where} is wrong. ${message}.`);
}

/** Text that Postgres can hold, as it was sent. */
export function longText(maxLength: number): z.ZodString {
  return z
    .string()
    .max(maxLength, `Use at most ${maxLength.toLocaleString("en")} characters`)
    .refine((value) => findUnstorable(value) === -1, "It holds a NUL or half of a surrogate pair");
}

/** A title, a name or a reason: trimmed, and not empty. */
export function shortText(maxLength = 200): z.ZodString {
  return longText(maxLength).trim().min(1, "It must not be empty");
}
