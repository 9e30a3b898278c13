// What a draft or a version holds, and the checks on it that need no compiler.
import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import {
  capitalised,
  decodeLines,
  joinWords,
  languageOf,
  LANGUAGES,
  MAX_SOURCE_LENGTH,
  parseYaml,
  problemFileSchema,
  problemYaml,
  sayMissing,
  specificationFileOf,
  specificationOf,
  suiteSchema,
  UsageError,
  withFullStop,
  type Assignment,
  type Flaw,
  type Language,
  type Problem,
  type Suite,
} from "../../grader/formats.ts";
import { longText } from "../input.ts";
import { Refusal } from "../refusal.ts";
import { storableJson } from "../storage/storable.ts";
import { readStoredContent, tryReading, type StoredContent } from "../storage/stored-json.ts";

export type SuiteContent = Pick<Assignment, "problem" | "suite">;

/** A problem as staff edit it. */
export interface ProblemView {
  /** The text of its one file. */
  specification: string;
  specificationLanguage: Language;
  problemYaml: string;
}

export function problemView(problem: Problem): ProblemView {
  return {
    specification: specificationFileOf(problem).text,
    specificationLanguage: languageOf(problem.specification),
    problemYaml: problemYaml(problem),
  };
}

/** Also keeps the sum of the points within a column. */
const MAX_TESTS = 200;

const UNSTORABLE = "it holds a NUL or half of a surrogate pair";
const isStorable = (value: unknown): boolean => JSON.stringify(storableJson(value)) === JSON.stringify(value);

const suiteInputSchema = suiteSchema
  .refine(({ tests }) => tests.length <= MAX_TESTS, { path: ["tests"], message: `use at most ${MAX_TESTS} tests` })
  .refine(({ visibleOnly }) => !visibleOnly, {
    path: ["visibleOnly"],
    message: "this is a student's copy, which lacks the tests that are not visible",
  })
  .refine(isStorable, UNSTORABLE);
const problemInputSchema = problemFileSchema.refine(isStorable, UNSTORABLE);

export const sourceText = longText(MAX_SOURCE_LENGTH);

/** The parts of a draft that a caller may replace. What is left out stays. */
export const editFields = {
  suite: z.unknown().optional(),
  specification: sourceText.optional(),
  specificationLanguage: z.enum(LANGUAGES).optional(),
  problemYaml: sourceText.optional(),
};

export type Edit = z.infer<z.ZodObject<typeof editFields>>;

export function isSameContent(a: SuiteContent, b: SuiteContent): boolean {
  return isDeepStrictEqual(storableJson([a.problem, a.suite]), storableJson([b.problem, b.suite]));
}

/** False if either cannot be read. */
export function isKnownToBeSame(draft: StoredContent, version: StoredContent): boolean {
  return tryReading(() => isSameContent(readStoredContent(draft), readStoredContent(version))) === true;
}

/** With flaws, `content` lacks the parts that have them. */
export function applyEdit(base: SuiteContent, edit: Edit): { content: SuiteContent; flaws: Flaw[] } {
  const flaws: Flaw[] = [];
  const specification = specificationOf(
    edit.specification ?? specificationFileOf(base.problem).text,
    edit.specificationLanguage ?? languageOf(base.problem.specification),
  );
  let problem = { ...base.problem, specification };
  try {
    if (edit.problemYaml !== undefined) problem = parseProblem(problem.name, problem.specification, edit.problemYaml);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    flaws.push({ field: "problemYaml", message: error.message });
  }
  const suite = suiteInputSchema.safeParse(edit.suite === undefined ? base.suite : edit.suite, {
    error: inPlainWords,
  });
  for (const { path, message } of suite.error?.issues ?? []) {
    flaws.push({ field: ["suite", ...path].join("."), message: withFullStop(capitalised(message)) });
  }
  return { content: { problem, suite: suite.data ?? base.suite }, flaws };
}

const inPlainWords: z.core.$ZodErrorMap = (issue) => {
  if (issue.code === "too_small" && issue.origin === "number") return `use ${issue.minimum} or more`;
  if (issue.code === "too_big" && issue.origin === "number") return `use at most ${issue.maximum.toLocaleString("en")}`;
  if (issue.code === "too_big" && issue.origin === "array") return `list at most ${issue.maximum}`;
  if (issue.code === "invalid_value" && issue.values.length > 1)
    return `choose ${joinWords(issue.values.map(String), "or")}`;
  if (issue.code === "too_small") return "this must not be empty";
  if (issue.code === "invalid_type" && issue.input !== undefined) {
    if (issue.expected === "int") return "use a whole number";
    if (issue.inst instanceof z.ZodNumberFormat) return "use a whole number, such as 20000";
    if (issue.expected === "number") return "use a number, such as 2.5 or 20000";
  }
  return sayMissing(issue);
};

export function parseProblem(name: string, specification: string, yaml: string): Problem {
  return { name, specification, ...readYaml(yaml, "problem.yaml", problemInputSchema, "problemYaml") };
}

export function parseSuiteFile(bytes: Uint8Array): Suite {
  const text = decodeLines(bytes);
  if (text.trim() === "") throw new Refusal("invalid", "The YAML is empty.");
  return readYaml(text, "suite.yaml", suiteInputSchema);
}

function readYaml<Schema extends z.ZodType>(
  text: string,
  fileName: string,
  schema: Schema,
  field?: string,
): z.infer<Schema> {
  try {
    return parseYaml(text, fileName, schema);
  } catch (error) {
    throw error instanceof UsageError ? new Refusal("invalid", error.message, field) : error;
  }
}

/** `lead` says what was not done. */
export function refuseFlaws(lead: string, flaws: Flaw[]): void {
  if (flaws.length === 0) return;
  const lines = flaws.map(({ field, message }) => (field ? `${field}: ${message}` : message));
  throw new Refusal("invalid", [lead, ...lines].join("\n"));
}
