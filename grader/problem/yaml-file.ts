import { isMap, isNode, isPair, isScalar, Lexer, LineCounter, parseDocument, visit, type Document } from "yaml";
import { z } from "zod";
import { withoutFence } from "../support/markdown-fence.ts";
import { UsageError } from "../support/usage-error.ts";

/** The site parses YAML in its own process, where these keep it to a moment. A suite of 200 tests has about half. */
const MAX_TOKENS = 40_000;
const MAX_ALIASES = 200;
const MAX_COMPLAINTS = 50;

/** An open call after a bracket, as at the mistake in `[put([0, 1])]`. */
const CALL_IN_FLOW = /^[^[{]*[[{].*\([^()]*$/;
const COLON_IN_CALL = /\w\([^()]*: /;
const NO_BREAK_SPACE = /[\u00a0\u2007\u202f]/g;

/** One of some lower-case words, written in any case. */
export function keyword<const Word extends string>(words: readonly Word[]): z.ZodType<Word> {
  return z.preprocess((value) => (typeof value === "string" ? value.trim().toLowerCase() : value), z.enum(words));
}

export const sayMissing: z.core.$ZodErrorMap = (issue) =>
  issue.code === "invalid_type" && issue.input === undefined ? "this is missing" : undefined;

/** Parses and validates YAML, also as it comes when copied from a page. Each complaint names the file and the line. */
export function parseYaml<Schema extends z.ZodType>(text: string, fileName: string, schema: Schema): z.infer<Schema> {
  const yaml = withoutFence(text, fileName, "YAML");
  try {
    return parseExactly(yaml, fileName, schema);
  } catch (error) {
    // To YAML a no-break space is a letter. A file that is right with them, as within a name, keeps them.
    const spaced = yaml.replace(NO_BREAK_SPACE, " ");
    if (!(error instanceof UsageError) || spaced === yaml) throw error;
    return parseExactly(spaced, fileName, schema);
  }
}

function parseExactly<Schema extends z.ZodType>(text: string, fileName: string, schema: Schema): z.infer<Schema> {
  checkSize(text, fileName);
  const lineCounter = new LineCounter();
  // The library's own check for repeated keys takes quadratic time.
  const document = parseDocument(text, { lineCounter, prettyErrors: false, uniqueKeys: false });
  const at = (offset: number): string => `${fileName}, line ${lineCounter.linePos(offset).line}`;
  if (document.errors.length > 0) {
    const [{ pos, message }] = document.errors;
    const lineSoFar = text.slice(text.lastIndexOf("\n", pos[0]) + 1, pos[0]);
    const line = lineSoFar + text.slice(pos[0]).split("\n", 1)[0];
    const hint = CALL_IN_FLOW.test(lineSoFar)
      ? " Inside [ ] or { }, put each call in quotes."
      : COLON_IN_CALL.test(line)
        ? " Put calls that have a colon in them in quotes."
        : "";
    throw new UsageError(`${at(pos[0])}: ${message}.${hint}`);
  }
  const split = findSplitCall(document, text);
  if (split)
    throw new UsageError(
      `${at(split.offset)}: inside [ ] or { }, YAML ends a value at a comma. Put it in quotes: ${JSON.stringify(split.call)}.`,
    );
  const repeatedAt = findRepeatedKey(document);
  if (repeatedAt !== undefined) throw new UsageError(`${at(repeatedAt)}: Map keys must be unique.`);

  const result = schema.safeParse(toPlain(document, fileName), { error: sayMissing });
  if (result.success) return result.data;
  const complaints = result.error.issues.slice(0, MAX_COMPLAINTS).map((issue) => {
    const path = issue.code === "unrecognized_keys" ? [...issue.path, issue.keys[0]] : issue.path;
    const field = issue.path.findLast((part) => typeof part === "string");
    return `${at(offsetOf(document, path))}: ${field === undefined ? "" : `${field}: `}${issue.message.replace(/\.$/, "")}.`;
  });
  throw new UsageError(complaints.join("\n"));
}

/** The line of the value at the path, in a file that `parseYaml` has accepted. */
export function lineAt(text: string, path: PropertyKey[]): number {
  const lineCounter = new LineCounter();
  const document = parseDocument(withoutFence(text, "", "YAML"), { lineCounter, uniqueKeys: false });
  return lineCounter.linePos(offsetOf(document, path)).line;
}

function checkSize(text: string, fileName: string): void {
  let [tokens, aliases] = [0, 0];
  for (const token of new Lexer().lex(text)) {
    if (++tokens > MAX_TOKENS) {
      throw new UsageError(`${fileName} is too long: it has more than ${MAX_TOKENS.toLocaleString("en")} YAML tokens.`);
    }
    if (token.startsWith("*") && ++aliases > MAX_ALIASES) {
      throw new UsageError(`${fileName} has more than ${MAX_ALIASES} aliases.`);
    }
  }
}

/** `[send(0, v)]` is a list of two: `send(0` and `v)`. */
function findSplitCall(document: Document, text: string): { offset: number; call: string } | undefined {
  let split: { offset: number; call: string } | undefined;
  visit(document, {
    Collection(_, { flow, items }) {
      let [depth, offset] = [0, 0];
      for (const node of flow ? items.flatMap((item) => (isPair(item) ? [item.key, item.value] : item)) : []) {
        if (!isScalar(node) || node.type !== "PLAIN") continue;
        const [start, end] = node.range!;
        const wasOpen = depth > 0;
        if (!wasOpen) [depth, offset] = [0, start];
        depth += node.source!.split("(").length - node.source!.split(")").length;
        if (wasOpen && depth <= 0) split ??= { offset, call: text.slice(offset, end) };
      }
    },
  });
  return split;
}

function findRepeatedKey(document: Document): number | undefined {
  let offset: number | undefined;
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { key } of items) {
        if (!isScalar(key)) continue;
        if (seen.has(key.value)) offset ??= key.range?.[0];
        seen.add(key.value);
      }
    },
  });
  return offset;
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
