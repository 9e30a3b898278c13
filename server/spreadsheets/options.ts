// The options of an import or an export, which come in the query because the body is the file.
import { z } from "zod";
import { Refusal } from "../refusal.ts";

export const flag = z
  .enum(["true", "false"], "Use true or false, once")
  .optional()
  .transform((value) => value === "true");

/** An option that may be given several times. */
export const repeatable = z
  .union([z.string(), z.array(z.string())])
  .optional()
  .transform((value) => [value ?? []].flat());

/** With a strict schema, a slip such as `dryrun=true` is refused and cannot pass for the option's absence. */
export function parseOptions<Schema extends z.ZodObject>(schema: Schema, query: unknown): z.output<Schema> {
  const parsed = schema.safeParse(query instanceof URLSearchParams ? toObject(query) : query);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  if (issue.code === "unrecognized_keys") {
    throw new Refusal("invalid", `There is no option "${issue.keys[0]}". Use ${Object.keys(schema.shape).join(", ")}.`);
  }
  throw new Refusal("invalid", `The option "${String(issue.path[0])}" is wrong. ${issue.message}.`);
}

export function checkFormat<Format extends string>(formats: readonly Format[], format: string): Format {
  if (formats.includes(format as Format)) return format as Format;
  throw new Refusal("invalid", `There is no format "${format}". Use ${formats.join(", ")}.`);
}

function toObject(query: URLSearchParams): object {
  const entries = [...new Set(query.keys())].map((key) => [key, query.getAll(key)] as const);
  return Object.fromEntries(entries.map(([key, values]) => [key, values.length === 1 ? values[0] : values]));
}
