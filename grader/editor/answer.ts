import { Rejection, type Diagnostic } from "../program/diagnostic.ts";
import { filesOf, languageOf } from "../program/source-files.ts";
import { compileFor, compileForSuite } from "../suite/compile-submission.ts";
import { planCheck, planProgram } from "../suite/plan.ts";
import { allowedInTypeScript, filesToCompile, rulesOf } from "../suite/rules.ts";
import { parseSubmission } from "../typescript/compile.ts";
import { withinCheckerBudget } from "../typescript/compiler-budget.ts";
import { complete } from "./complete.ts";
import { hover } from "./hover.ts";
import { completeJava } from "./java/complete.ts";
import { hoverJava } from "./java/names.ts";
import { Supported } from "./java/supported.ts";
import { discardChecker } from "./language-service.ts";
import type { Answers, Place, Question } from "./questions.ts";

export function answer(question: Question): Answers[keyof Answers] {
  const { ask, source, position, suite } = question;
  if (ask === "errors") return { errors: findErrors(question) };
  const nothing = ask === "hover" ? { hover: null } : { completions: [] };
  const rules = suite ? rulesOf(suite) : {};
  const { own, given } = filesToCompile(source, rules);
  const files = [...own, ...given];
  const wanted = question.file ?? filesOf(source)[0].name;
  const file = files.find(({ name }) => name === wanted);
  // A given file has taken its place.
  if (!file) return nothing;
  const place: Place = { files, file, position };

  if (languageOf(source) === "java")
    return ask === "hover"
      ? { hover: hoverJava(place, new Supported(rules)) }
      : { completions: completeJava(place, rules) };
  try {
    return withinCheckerBudget(parseSubmission(own, given), () =>
      ask === "hover" ? { hover: hover(place) } : { completions: complete(place, allowedInTypeScript(rules)) },
    );
  } catch (error) {
    discardChecker();
    if (!(error instanceof Rejection)) throw error;
    // Code that is too much for the compiler. `errors` says so.
    return nothing;
  }
}

/** What grading with this suite would reject the source for. */
function findErrors({ source, problem, suite }: Question): Diagnostic[] {
  const plans = suite?.tests.map((test) => planCheck(problem, test)) ?? [];
  try {
    if (suite) compileForSuite(source, suite, plans);
    else compileFor(source, planProgram({ property: "safety" }));
    return [];
  } catch (error) {
    if (error instanceof Rejection) return error.diagnostics;
    throw error;
  }
}
