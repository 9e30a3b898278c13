// An edit may say what its sender saw, so that an old page cannot undo a change made since.
import { z } from "zod";
import { joinWords } from "../grader/formats.ts";
import { parseInput } from "./input.ts";
import { EXPECTED, Refusal } from "./refusal.ts";

export interface Edit<Changes = object> {
  changes: Changes;
  /** The values that the sender saw, as the API gives them. Empty for a sender who does not mind. */
  expected: Record<string, unknown>;
}

const envelope = z.looseObject({
  expected: z.record(z.string(), z.union([z.string(), z.number(), z.boolean(), z.null()])).default({}),
});

/** Like `parseInput`, for a body that may also hold `expected`. */
export function parseEdit<Schema extends z.ZodType>(schema: Schema, input: unknown): Edit<z.output<Schema>> {
  const { expected, ...changes } = parseInput(envelope, input);
  return { changes: parseInput(schema, changes), expected };
}

/**
 * Refuses an edit if a field is neither what its sender saw nor what they want, which lets a retry through. Call it
 * under the row's lock. `labels` names each field that may be expected, to follow "the", and `show` words its value.
 */
export function refuseStale<Field extends string>(
  { changes, expected }: Edit<Partial<Record<NoInfer<Field>, unknown>>>,
  current: Record<NoInfer<Field>, unknown>,
  labels: Record<Field, string>,
  show: (value: unknown, field: Field) => string | null = showValue,
): void {
  const fields = Object.keys(expected) as Field[];
  const unknown = fields.find((field) => !Object.hasOwn(labels, field));
  if (unknown !== undefined) {
    throw new Refusal("invalid", `"${EXPECTED}" cannot hold "${unknown}". Use ${Object.keys(labels).join(", ")}.`);
  }
  const stale = fields.filter((field) => current[field] !== expected[field] && current[field] !== changes[field]);
  if (stale.length === 0) return;
  const list = stale.map((field) => {
    const now = show(current[field], field);
    return `the ${labels[field]}${now === null ? "" : ` (now ${now})`}`;
  });
  const message = `Someone has changed ${joinWords(list)} since you last looked, so nothing was saved.`;
  throw new Refusal("conflict", message, EXPECTED);
}

/** Null for a text that is too long for a sentence. */
export function showValue(value: unknown): string | null {
  if (value === null || value === "") return "not set";
  if (typeof value === "boolean") return value ? "yes" : "no";
  if (typeof value !== "string") return String(value);
  return value.length > 80 || value.includes("\n") ? null : `"${value}"`;
}
