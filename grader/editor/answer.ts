import ts from "#typescript";
import { Rejection, type Diagnostic } from "../program/diagnostic.ts";
import { filesOf } from "../program/source-files.ts";
import { compileSubmission, planCheck } from "../suite/plan.ts";
import { rulesOf } from "../suite/rules.ts";
import { parseSubmission } from "../typescript/compile.ts";
import { withinCheckerBudget } from "../typescript/compiler-budget.ts";
import { SUBMISSION } from "../typescript/modules.ts";
import { complete } from "./complete.ts";
import { discardChecker, serviceFor } from "./language-service.ts";
import type { Answers, Hover, Question } from "./questions.ts";

export function answer(question: Question): Answers[keyof Answers] {
  const { ask, source, position, suite } = question;
  if (ask === "errors") return { errors: findErrors(question) };
  try {
    return withinCheckerBudget(parseSubmission(filesOf(source)), () =>
      ask === "hover" ? { hover: hover(source, position) } : { completions: complete(source, position, suite.allow) },
    );
  } catch (error) {
    discardChecker();
    if (!(error instanceof Rejection)) throw error;
    // Code that is too much for the compiler. `errors` says so.
    return ask === "hover" ? { hover: null } : { completions: [] };
  }
}

/** What grading with this suite would reject the source for. */
function findErrors({ source, problem, suite }: Question): Diagnostic[] {
  const plans = suite.tests.map((test) => planCheck(problem, test));
  try {
    compileSubmission(source, plans, rulesOf(suite));
    return [];
  } catch (error) {
    if (error instanceof Rejection) return error.diagnostics;
    throw error;
  }
}

function hover(source: string, position: number): Hover | null {
  const info = serviceFor(source).getQuickInfoAtPosition(SUBMISSION, position);
  if (!info) return null;
  return {
    from: info.textSpan.start,
    to: ts.textSpanEnd(info.textSpan),
    signature: ts.displayPartsToString(info.displayParts).replace(/^\(alias\) |\nimport \S+$/g, ""),
    documentation: ts.displayPartsToString(info.documentation),
  };
}
