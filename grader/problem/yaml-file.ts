import { isMap, isNode, LineCounter, parseDocument, type Document } from "yaml";
import { z } from "zod";
import { UsageError } from "../usage-error.ts";

/** One of some lower-case words, written in any case. */
export function keyword<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  return z.preprocess((value) => (typeof value === "string" ? value.trim().toLowerCase() : value), z.enum(words));
}

export const sayMissing: z.core.$ZodErrorMap = (issue) =>
  issue.code === "invalid_type" && issue.input === undefined ? "this is missing" : undefined;

/** Parses and validates YAML. Each complaint names the file and the line. */
export function parseYaml<Schema extends z.ZodType>(text: string, fileName: string, schema: Schema): z.infer<Schema> {
  const lineCounter = new LineCounter();
  const document = parseDocument(text, { lineCounter, prettyErrors: false });
  const at = (offset: number): string => `${fileName}, line ${lineCounter.linePos(offset).line}`;
  if (document.errors.length > 0)
    throw new UsageError(`${at(document.errors[0].pos[0])}: ${document.errors[0].message}.`);

  const result = schema.safeParse(toPlain(document, fileName), { error: sayMissing });
  if (result.success) return result.data;
  const complaints = result.error.issues.map((issue) => {
    const path = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]] : issue.path;
    const field = issue.path.findLast((part) => typeof part === "string");
    return `${at(offsetOf(document, path))}: ${field === undefined ? "" : `${field}: `}${issue.message.replace(/\.$/, "")}.`;
  });
  throw new UsageError(complaints.join("\n"));
}

/** An alias that names nothing, or expands without bound, shows only here. */
function toPlain(document: Document, fileName: string): unknown {
  try {
    return document.toJS();
  } catch (error) {
    throw new UsageError(`${fileName}: ${(error as Error).message}.`);
  }
}

/** Where the value at the path starts or, if it is missing, the nearest thing around it. */
function offsetOf(document: Document, path: PropertyKey[]): number {
  if (path.length === 0) return document.contents?.range?.[0] ?? 0;
  const parent = document.getIn(path.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => String(key) === path.at(-1))?.key
    : document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, path.slice(0, -1));
}
