// From a source to the image that a plan runs.
import { checkJava, compileJava, compileJavaProgram } from "../java/compile.ts";
import { javaNameOf } from "../java/entry.ts";
import { parseValues } from "../problem/calls.ts";
import { Rejection, type Diagnostic } from "../program/diagnostic.ts";
import type { Program } from "../program/program.ts";
import { filesOf, languageOf, LANGUAGES, type SourceFile } from "../program/source-files.ts";
import { Image, MEMBER } from "../runtime/image.ts";
import { isStructured, type Value } from "../runtime/value.ts";
import { methodsOf } from "../specification/specification.ts";
import { capitalised, count } from "../support/phrases.ts";
import { UsageError } from "../support/usage-error.ts";
import { compile } from "../typescript/compile.ts";
import { driverKey, findDriver, whyNoDriver } from "./drivers.ts";
import { callsIn, countsWork, runsProgram, specificationImage, type Plan } from "./plan.ts";
import { allowedInTypeScript, filesToCompile, rulesOf, whyNotTaken, type Rules } from "./rules.ts";
import type { Suite } from "./suite.ts";

const ONLY_GIVEN_FILES =
  "The assignment gives a file of this name, which replaces yours. Write your class in a file with another name.";

/**
 * A submission, compiled for all the tests of a suite. It is first compiled with no driver, so it cannot use one: what
 * a hidden driver holds could otherwise show in a visible test.
 */
export class Compilation {
  /** For the plans that have scenarios, if there are any. */
  private readonly image: Image | undefined;
  private readonly byDriver = new Map<string, Image>();

  /** Throws a `Rejection` if the source is not a valid submission. */
  constructor(
    private readonly source: string,
    plans: Plan[],
    private readonly rules: Rules = {},
  ) {
    const withScenarios = plans.filter((plan) => !runsProgram(plan));
    if (withScenarios.length > 0) this.image = compileSubmission(source, withScenarios, rules);
    else if (plans.some(({ settings }) => settings.driver)) checkAlone(source, rules);
  }

  /** Throws a `Rejection` if the source does not fit the plan's driver. Its messages may then quote the driver. */
  imageFor(plan: Plan): Image {
    if (!runsProgram(plan)) return this.image!;
    const key = JSON.stringify([driverKey(plan.settings.driver ?? ""), countsWork(plan)]);
    if (!this.byDriver.has(key)) this.byDriver.set(key, new Image(compileProgram(this.source, plan, this.rules)));
    return this.byDriver.get(key)!;
  }
}

/** Also with each driver that students see. A misfit with any other fails only that driver's tests. Throws a `Rejection`. */
export function compileForSuite(source: string, suite: Suite, plans: Plan[]): Compilation {
  const compilation = new Compilation(source, plans, rulesOf(suite));
  for (const [index, { visibility }] of suite.tests.entries())
    if (visibility === "visible") compilation.imageFor(plans[index]);
  return compilation;
}

/** For a single check. Throws a `Rejection`. */
export function compileFor(source: string, plan: Plan, rules: Rules = {}): Image {
  return new Compilation(source, [plan], rules).imageFor(plan);
}

function filesIn(source: string, rules: Rules): Record<"own" | "given", SourceFile[]> {
  const files = filesToCompile(source, rules);
  const refusal =
    whyNotTaken(languageOf(source), rules.languages ?? LANGUAGES) ?? (files.own.length === 0 ? ONLY_GIVEN_FILES : null);
  if (refusal) throw new Rejection([{ ...firstFileOf(source), line: 1, column: 1, message: refusal }]);
  return files;
}

function checkAlone(source: string, rules: Rules): void {
  const { own, given } = filesIn(source, rules);
  if (languageOf(source) === "java") checkJava(own, given);
  else compile(own, { allow: allowedInTypeScript(rules), given, exports: "anything" });
}

function compileProgram(source: string, plan: Plan, rules: Rules): Program {
  const { settings, problem } = plan;
  const { allow = null, withhold, drivers } = rules;
  const language = languageOf(source);
  const { own, given } = filesIn(source, rules);
  const driver = settings.driver === undefined ? undefined : findDriver(settings.driver, language, drivers);
  if (settings.driver !== undefined && !driver)
    throw new UsageError(`${capitalised(whyNoDriver(settings.driver, language, drivers))}.`);
  const namesake = own.find(({ name }) => name.toLowerCase() === driver?.name.toLowerCase());
  if (namesake) {
    const message = "The tests have a file of this name. Give yours another.";
    throw new Rejection([{ file: namesake.name, line: 1, column: 1, message }]);
  }
  if (language === "java")
    return compileJavaProgram(own, { allow, withhold, given, countsWork: countsWork(plan) }, driver);
  const methods = [...methodsOf(specificationImage(problem)).keys()];
  return compile(own, {
    allow: allowedInTypeScript(rules),
    given,
    exports: "main",
    driver,
    methods,
    countsWork: countsWork(plan),
  });
}

/** The problem's own scenarios count too, here and below, so that each test gets one program. */
function constructorArgumentsOf(plans: Plan[]): Value[][] {
  const [{ problem }] = plans;
  const written = [problem, ...problem.scenarios].map(({ args = "" }) => parseValues(args, { n: 2, m: 2 }));
  const planned = plans.flatMap(({ scenarios, reach }) => [
    ...scenarios.map(({ args }) => args),
    ...(reach?.args ?? []).map((args) => args({ n: 2, m: 2 })),
  ]);
  return [...written, ...planned];
}

function passesStructures(plans: Plan[]): boolean {
  const args = [...constructorArgumentsOf(plans), ...plans.flatMap(callsIn).map((call) => call.args)];
  return args.some(isStructured) || plans[0].problem.scenarios.some(({ calls, each }) => /\{|=>/.test(calls ?? each!));
}

function compileClass(source: string, plans: Plan[], rules: Rules): Program {
  const { allow = null, withhold } = rules;
  const { own, given } = filesIn(source, rules);
  const methods = methodsOf(specificationImage(plans[0].problem));
  const takesStructures = passesStructures(plans);
  if (languageOf(source) === "typescript")
    return compile(own, {
      allow: allowedInTypeScript(rules),
      given,
      methods: [...methods.keys()],
      takesFunctions: takesStructures,
    });
  const constructorArguments = constructorArgumentsOf(plans).reduce((most, { length }) => Math.max(most, length), 0);
  const contract = { constructorArguments, methods, takesStructures };
  return compileJava(own, contract, { allow, withhold, given });
}

/** One plain TypeScript file has no name. */
function firstFileOf(source: string): Pick<Diagnostic, "file"> {
  const [{ name, text }] = filesOf(source);
  return text === source ? {} : { file: name };
}

/** For plans that have scenarios. Throws a `Rejection` if the source does not compile, or lacks a method that the plans call. */
export function compileSubmission(source: string, plans: Plan[], rules: Rules = {}): Image {
  const image = new Image(compileClass(source, plans, rules));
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
      message: `${shapes[shape].label} must have a method ${java ? describeInJava(method, plans) : `named ${method}`}, which the tests call.`,
    })),
  );
}

function describeInJava(method: string, plans: Plan[]): string {
  const { parameterCount } = methodsOf(specificationImage(plans[0].problem)).get(method)!;
  const kinds = passesStructures(plans)
    ? "numbers, records, maps or the interfaces of java.util.function"
    : "numbers or arrays of them";
  const parameters = parameterCount === 0 ? "no parameters" : `${count(parameterCount, "parameter")} for ${kinds}`;
  return `named ${javaNameOf(method)}, not private and with ${parameters}`;
}
