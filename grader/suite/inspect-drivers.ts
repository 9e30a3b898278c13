// A driver uses the student's class, so it can be compiled only together with some solution.
import { createHash } from "node:crypto";
import { formatDiagnostic, Rejection, type Diagnostic } from "../program/diagnostic.ts";
import { LANGUAGE_NAMES, languageOf, languageOfFile, type SourceFile } from "../program/source-files.ts";
import { MissingJdk } from "../support/jdk.ts";
import type { Assignment } from "./assignment.ts";
import { Compilation } from "./compile-submission.ts";
import { planProgram } from "./plan.ts";
import { languagesOf, rulesOf } from "./rules.ts";

type Content = Pick<Assignment, "problem" | "suite">;

interface Misfit {
  message: string;
  at?: Pick<Diagnostic, "line" | "column">;
}

/** Each save of a draft inspects all its drivers, of which at most one or two have changed. */
const outcomes = new Map<string, Diagnostic[] | null>();
const MAX_OUTCOMES = 1000;

/** Empty if it compiles with any of the samples, as the others may be out of date. Otherwise, its errors with the first. */
export function misfitsOf(driver: SourceFile, content: Content, samples: string[]): Misfit[] {
  const language = languageOfFile(driver.name);
  if (!languagesOf(content.suite).includes(language)) return [];
  let first: Diagnostic[] | null = null;
  for (const sample of samples.filter((source) => languageOf(source) === language)) {
    const errors = rememberedErrors(driver, content, sample);
    if (errors?.length === 0) return [];
    first ??= errors;
  }
  if (first) return first.map((error) => misfitOf(error, driver));
  const message = `This driver cannot be checked, as no ${LANGUAGE_NAMES[language]} reference solution or starter compiles. Add or mend one, and save again.`;
  return [{ message }];
}

function misfitOf(error: Diagnostic, driver: SourceFile): Misfit {
  const { file, line, column, message } = error;
  return file === driver.name
    ? { message: formatDiagnostic({ line, column, message }), at: { line, column } }
    : { message: `It does not compile with the reference solution or starter. ${formatDiagnostic(error)}` };
}

function rememberedErrors(driver: SourceFile, { problem, suite }: Content, sample: string): Diagnostic[] | null {
  const inputs = [driver, sample, problem.specification, { ...rulesOf(suite), drivers: undefined }];
  const key = createHash("sha256").update(JSON.stringify(inputs)).digest("base64");
  if (outcomes.size >= MAX_OUTCOMES) outcomes.clear();
  try {
    if (!outcomes.has(key)) outcomes.set(key, errorsWith(driver, { problem, suite }, sample));
    return outcomes.get(key) ?? null;
  } catch (error) {
    // Only the workers may have a JDK. A trial then shows the errors.
    if (error instanceof MissingJdk) return [];
    throw error;
  }
}

/** Null if the sample does not compile even by itself. */
function errorsWith(driver: SourceFile, { problem, suite }: Content, sample: string): Diagnostic[] | null {
  const plan = planProgram({ property: "safety", driver: driver.name }, problem);
  let compilation: Compilation | undefined;
  try {
    compilation = new Compilation(sample, [plan], rulesOf(suite));
    compilation.imageFor(plan);
    return [];
  } catch (error) {
    if (error instanceof Rejection) return compilation ? error.diagnostics : null;
    throw error;
  }
}
