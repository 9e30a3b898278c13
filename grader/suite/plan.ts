import type { z } from "zod";
import { compileJava, compileJavaSpecification } from "../java/compile.ts";
import { javaNameOf } from "../java/entry.ts";
import { parseValues } from "../problem/calls.ts";
import type { Problem } from "../problem/problem.ts";
import { ANY_VALUES, expandTemplate, randomScenarios } from "../problem/scenarios.ts";
import { Rejection, type Diagnostic } from "../program/diagnostic.ts";
import type { Program } from "../program/program.ts";
import { filesOf, languageOf, LANGUAGES } from "../program/source-files.ts";
import { PROPERTIES } from "../properties/index.ts";
import { canReach, reachOf, type Reach } from "../reach/reach.ts";
import { Image, MEMBER } from "../runtime/image.ts";
import { formatThreads, type Scenario } from "../runtime/scenario.ts";
import { formatCall, formatValue, type Call } from "../runtime/value.ts";
import { PROPERTY_SETTINGS, type Property } from "../search/property.ts";
import type { Strategy } from "../search/strategy.ts";
import { methodsOf } from "../specification/specification.ts";
import { DEFAULT_STRATEGY, STRATEGIES } from "../strategies/index.ts";
import { count, joinWords } from "../support/phrases.ts";
import { UsageError } from "../support/usage-error.ts";
import { compile } from "../typescript/compile.ts";
import { allowedInTypeScript, filesToCompile, whyNotTaken, type Rules } from "./rules.ts";
import { suiteSchema, type CheckSettings, type Suite } from "./suite.ts";

export const DEFAULT_SEED = 1;

/** A check with everything resolved that does not depend on the submission. */
export interface Plan {
  problem: Problem;
  settings: CheckSettings;
  property: Property;
  scenarios: Scenario[];
  reach: Reach | null;
  methods: string[] | null;
}

const ONLY_GIVEN_FILES =
  "The assignment gives a file of this name, which replaces yours. Write your class in a file with another name.";
const MAX_WAITING_THREADS = 6;
const MAX_CACHED_SPECIFICATIONS = 64;
const specifications = new Map<string, Image>();

function compileSpecification(source: string): Program {
  if (languageOf(source) === "java") return compileJavaSpecification(filesOf(source));
  return compile(source, { isSpecification: true });
}

export function specificationImage({ name, specification }: Problem): Image {
  if (specifications.size > MAX_CACHED_SPECIFICATIONS) specifications.clear();
  try {
    const image = specifications.get(specification) ?? new Image(compileSpecification(specification));
    specifications.set(specification, image);
    return image;
  } catch (error) {
    throw error instanceof Rejection
      ? new UsageError(`The specification of ${name} does not compile.\n${error.message}`)
      : error;
  }
}

export function strategyOf({ strategy }: CheckSettings): Strategy {
  return STRATEGIES.get(strategy ?? "") ?? DEFAULT_STRATEGY;
}

export function planCheck(problem: Problem, settings: CheckSettings): Plan {
  const property = PROPERTIES.get(settings.property);
  if (!property)
    throw new UsageError(
      `There is no property named "${settings.property}". Use one of ${[...PROPERTIES.keys()].join(", ")}.`,
    );
  if (settings.methods && !property.isLiveness)
    throw new UsageError(`${property.name} is about all methods together, so it cannot apply to some only.`);
  for (const setting of PROPERTY_SETTINGS) {
    if (settings[setting] === undefined || property.settings?.includes(setting)) continue;
    const takers = [...PROPERTIES.values()].filter((other) => other.settings?.includes(setting));
    throw new UsageError(
      `${setting} applies to ${joinWords(takers.map(({ name }) => name))}, not to ${property.name}.`,
    );
  }
  if (settings.proof && !strategyOf(settings).canProve)
    throw new UsageError(`The strategy ${settings.strategy} cannot give a proof. Use exhaustive, or give no strategy.`);
  if (settings.running && !settings.mayWait) throw new UsageError("running applies only together with mayWait.");
  if (settings.reach && !canReach(property)) {
    const takers = [...PROPERTIES.values()].filter(canReach).map(({ name }) => name);
    throw new UsageError(`reach applies to ${joinWords(takers)}, not to ${property.name}.`);
  }
  if (settings.reach && settings.mayWait)
    throw new UsageError("mayWait does not go with reach. Use deadlock-freedom for that.");
  if (settings.reach && settings.proof)
    throw new UsageError("The runs of a reach are samples, so a test that has one cannot demand a proof.");
  if (settings.poolWords && settings.strategy === "threads")
    throw new UsageError("Real threads do not watch allocation. Use poolWords in a test with another strategy.");
  const methods = settings.methods ?? (property.isAboutEntering ? problem.entering : null);
  if (methods?.length === 0)
    throw new UsageError(`No method of ${problem.name} waits for its turn, so ${property.name} does not apply to it.`);

  const scenarios = scenariosFor(problem, settings, property);
  if (scenarios.length === 0 && !settings.reach)
    throw new UsageError(`There is no scenario on which to check ${property.name}.`);
  if (settings.mayWait && scenarios.some(({ threads }) => threads.length > MAX_WAITING_THREADS))
    throw new UsageError(`mayWait tries each group of threads, so a scenario can have at most ${MAX_WAITING_THREADS}.`);
  const known = methodsOf(specificationImage(problem));
  const reach = settings.reach ? reachOf(settings.reach, problem, settings.args ?? problem.args, known) : null;
  for (const args of reach?.args ?? []) args({ n: 2, m: 2 });
  const calls = callsIn({ scenarios, reach });
  for (const method of [...calls.map((call) => call.method), ...(methods ?? [])]) {
    if (!known.has(method))
      throw new UsageError(`${problem.name} has no method named ${method}. It has ${[...known.keys()].join(", ")}.`);
  }
  for (const call of calls) {
    const { parameterCount, returnsVoid } = known.get(call.method)!;
    call.readsResult = !returnsVoid;
    if (call.args.length !== parameterCount)
      throw new UsageError(
        `The scenario calls ${formatCall(call)}, but the number of its arguments must be ${parameterCount}.`,
      );
  }
  return { problem, settings, property, scenarios, reach, methods };
}

function callsIn({ scenarios, reach }: Pick<Plan, "scenarios" | "reach">): Call[] {
  const madeUp = reach?.operations.flatMap((operation) => operation.calls(ANY_VALUES)) ?? [];
  return [...scenarios.flatMap(({ threads }) => threads.flat()), ...madeUp];
}

/** For `loadAssignment`: also refuses a test that cannot be planned, so that the complaint gets the test's line. */
export function plannableSuite(problem: Problem): z.ZodType<Suite> {
  specificationImage(problem);
  return suiteSchema.superRefine(
    ({ tests }, context) => {
      tests.forEach((test, index) => {
        try {
          planCheck(problem, test);
        } catch (error) {
          if (!(error instanceof UsageError)) throw error;
          context.addIssue({ code: "custom", path: ["tests", index], message: `in "${test.name}": ${error.message}` });
        }
      });
    },
    { when: ({ issues }) => issues.length === 0 },
  );
}

function scenariosFor(problem: Problem, settings: CheckSettings, property: Property): Scenario[] {
  const args = settings.args ?? problem.args;
  // Given arguments replace those of the problem's own scenarios, but not those that a test writes next to its own.
  const templates =
    settings.scenarios ?? problem.scenarios.map((template) => ({ ...template, args: settings.args ?? template.args }));
  const listed = templates.flatMap((template) => {
    return expandTemplate(
      { ...template, forever: settings.forever || template.forever },
      { threads: settings.threads ?? problem.threads, args, property },
    );
  });
  const random = settings.random
    ? randomScenarios(settings.random, problem.operations, args, settings.seed ?? DEFAULT_SEED)
    : [];
  const keyOf = (scenario: Scenario): string =>
    `${formatValue(scenario.args)} ${formatThreads(scenario)} ${scenario.forever}`;
  return [...new Map([...listed, ...random].map((scenario) => [keyOf(scenario), scenario])).values()];
}

/** The most that a constructor is given. The problem's own scenarios count too, so that each test gets one program. */
function argumentCountOf(plans: Plan[]): number {
  const [{ problem }] = plans;
  const written = [problem, ...problem.scenarios].map(({ args = "" }) => parseValues(args, { n: 2, m: 2 }));
  const planned = plans.flatMap(({ scenarios, reach }) => [
    ...scenarios.map(({ args }) => args),
    ...(reach?.args ?? []).map((args) => args({ n: 2, m: 2 })),
  ]);
  return [...written, ...planned].reduce((most, { length }) => Math.max(most, length), 0);
}

function programOf(source: string, plans: Plan[], rules: Rules): Program {
  const { languages = LANGUAGES, allow = null, withhold } = rules;
  const language = languageOf(source);
  const { own, given } = filesToCompile(source, rules);
  const refusal = whyNotTaken(language, languages) ?? (own.length === 0 ? ONLY_GIVEN_FILES : null);
  if (refusal) throw new Rejection([{ ...firstFileOf(source), line: 1, column: 1, message: refusal }]);
  const methods = methodsOf(specificationImage(plans[0].problem));
  if (language === "typescript")
    return compile(own, { allow: allowedInTypeScript(rules), given, methods: [...methods.keys()] });
  const contract = { constructorArguments: argumentCountOf(plans), methods };
  return compileJava(own, contract, { allow, withhold, given });
}

/** One plain TypeScript file has no name. */
function firstFileOf(source: string): Pick<Diagnostic, "file"> {
  const [{ name, text }] = filesOf(source);
  return text === source ? {} : { file: name };
}

/** Throws a `Rejection` if the source does not compile, or lacks a method that the plans call. */
export function compileSubmission(source: string, plans: Plan[], rules: Rules = {}): Image {
  const image = new Image(programOf(source, plans, rules));
  const { names, shapes, classes, exportedClass, exportedSite, sites, files, java } = image.program;
  const shape = classes[exportedClass].instanceShape;
  const has = (method: string): boolean =>
    names.some(
      ({ text, isPublic }, name) =>
        isPublic && text === method && (image.members[name * shapes.length + shape] & 7) <= MEMBER.method,
    );
  const called = new Set(plans.flatMap(callsIn).map(({ method }) => method));
  const { file, line, column } = sites[exportedSite];
  const missing = [...called].filter((method) => !has(method));
  if (missing.length === 0) return image;
  throw new Rejection(
    missing.map((method) => ({
      ...((java || files.length > 1) && { file: files[file] }),
      line,
      column,
      message: `${shapes[shape].label} must have a method ${java ? describeInJava(method, plans[0].problem) : `named ${method}`}, which the tests call.`,
    })),
  );
}

function describeInJava(method: string, problem: Problem): string {
  const { parameterCount } = methodsOf(specificationImage(problem)).get(method)!;
  const parameters =
    parameterCount === 0 ? "no parameters" : `${count(parameterCount, "parameter")} for numbers or arrays of them`;
  return `named ${javaNameOf(method)}, not private and with ${parameters}`;
}
