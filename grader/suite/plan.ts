import { axisOf, targetsOf, type CostSettings } from "../cost/settings.ts";
import { sampleScenario, workloadOf, type Workload } from "../cost/workload.ts";
import { compileJavaSpecification } from "../java/compile.ts";
import { parseValues } from "../problem/calls.ts";
import { NO_PROBLEM, type Problem } from "../problem/problem.ts";
import { ANY_VALUES, expandTemplate, randomScenarios } from "../problem/scenarios.ts";
import { Rejection } from "../program/diagnostic.ts";
import { MAX_THREADS } from "../program/limits.ts";
import type { Program } from "../program/program.ts";
import { filesOf, languageOf } from "../program/source-files.ts";
import { PROPERTIES } from "../properties/index.ts";
import { canReach, reachOf, type Reach } from "../reach/reach.ts";
import { Image } from "../runtime/image.ts";
import { formatThreads, programScenario, type Scenario } from "../runtime/scenario.ts";
import { formatCall, formatValue, type Call } from "../runtime/value.ts";
import { PROPERTY_SETTINGS, type Property } from "../search/property.ts";
import type { Strategy } from "../search/strategy.ts";
import { methodsOf, SpecificationError } from "../specification/specification.ts";
import { markOwnThrows } from "../specification/throws.ts";
import { DEFAULT_STRATEGY, STRATEGIES } from "../strategies/index.ts";
import { DEFAULT_PROGRAM_STRATEGY, PROGRAM_STRATEGIES } from "../strategies/programs.ts";
import type { StrategyName } from "../support/check-names.ts";
import { joinWords } from "../support/phrases.ts";
import { UsageError } from "../support/usage-error.ts";
import { compile } from "../typescript/compile.ts";
import { checkCostSettings } from "./cost-settings.ts";
import { checkMemorySettings } from "./memory-settings.ts";
import type { CheckSettings } from "./suite.ts";

export const DEFAULT_SEED = 1;

/** A check with everything resolved that does not depend on the submission. */
export interface Plan {
  problem: Problem;
  settings: CheckSettings;
  property: Property;
  scenarios: Scenario[];
  reach: Reach | null;
  methods: string[] | null;
  /** For a test of what the problem's operations cost. Its `scenarios` are then only samples of the calls. */
  workload?: Workload;
}

const ONLY_FOR_SCENARIOS = ["scenarios", "random", "reach", "forever", "methods", "poolWords"] as const;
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
    const image = specifications.get(specification) ?? new Image(markOwnThrows(compileSpecification(specification)));
    specifications.set(specification, image);
    return image;
  } catch (error) {
    throw error instanceof Rejection
      ? new SpecificationError(
          `The specification of ${name} does not compile.\n${error.message}`,
          error.diagnostics[0].line,
        )
      : error;
  }
}

export function runsProgram({ scenarios }: Pick<Plan, "scenarios">): boolean {
  return scenarios[0]?.program !== undefined;
}

/** Such a program is compiled apart, so that counting changes nothing in the other tests of its driver. */
export function countsWork(plan: Plan): boolean {
  return runsProgram(plan) && plan.settings.cost !== undefined;
}

export function strategyOf({ strategy, driver }: CheckSettings, isProgram: boolean = driver !== undefined): Strategy {
  if (isProgram) return strategy ? PROGRAM_STRATEGIES[strategy as StrategyName] : DEFAULT_PROGRAM_STRATEGY;
  return STRATEGIES.get(strategy ?? "") ?? DEFAULT_STRATEGY;
}

/** Throws a `UsageError` if the settings do not go with it. */
function propertyOf(settings: CheckSettings, isProgram = false): Property {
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
  checkCostSettings(settings, isProgram);
  checkMemorySettings(settings, property);
  if (settings.proof && !strategyOf(settings).canProve)
    throw new UsageError(`The strategy ${settings.strategy} cannot give a proof. Use exhaustive, or give no strategy.`);
  return property;
}

/** For the driver that the settings name or, if they name none, for a submission that is a program itself. */
export function planProgram(settings: CheckSettings, problem: Problem = NO_PROBLEM): Plan {
  const property = propertyOf(settings, true);
  if (!property.appliesToPrograms) {
    const takers = [...PROPERTIES.values()].filter((other) => other.appliesToPrograms).map(({ name }) => name);
    throw new UsageError(`${property.name} is about the calls of a scenario. A program can have ${joinWords(takers)}.`);
  }
  const misplaced = ONLY_FOR_SCENARIOS.find((setting) => settings[setting] !== undefined);
  if (misplaced) throw new UsageError(`${misplaced} does not go with a driver, which runs in place of scenarios.`);
  if (settings.args !== undefined && settings.inputs) throw new UsageError("Give a driver args or inputs, not both.");
  if (property.forbidsSpinning && !strategyOf(settings).canProve)
    throw new UsageError(`In a program, only a search of its states finds ${property.name} broken. Give no strategy.`);
  const { threads = MAX_THREADS, inputs = [settings.args ?? ""] } = settings;
  const scenarios = settings.cost
    ? scenariosAtTargets(settings, settings.cost)
    : inputs.map((input) => programScenario(parseValues(input, { n: threads }), threads));
  return { problem, settings, property, scenarios, reach: null, methods: null };
}

/** `main` gets the number on the axis, unless `args` says otherwise. */
function scenariosAtTargets({ args, inputs, threads }: CheckSettings, cost: CostSettings): Scenario[] {
  if (inputs)
    throw new UsageError(
      "inputs do not go with cost. Give args, in which size and n stand for the numbers that it lists.",
    );
  const text = args ?? (axisOf(cost) === "size" ? "size" : "n");
  return targetsOf(cost, threads).map(({ n, size }) => programScenario(parseValues(text, { n, size }), n));
}

export function planCheck(problem: Problem, settings: CheckSettings): Plan {
  if (settings.driver !== undefined) return planProgram(settings, problem);
  const property = propertyOf(settings);
  if ((settings.threads ?? 0) > MAX_THREADS)
    throw new UsageError(`A scenario can have at most ${MAX_THREADS} threads. A driver can start more.`);
  if (settings.inputs) throw new UsageError("inputs are for a driver. Name one, or use args.");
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

  const known = methodsOf(specificationImage(problem));
  const workload = settings.cost && workloadOf({ ...settings, cost: settings.cost }, problem, known);
  const scenarios =
    workload?.targets.map((target) => sampleScenario(workload, target)) ?? scenariosFor(problem, settings, property);
  if (scenarios.length === 0 && !settings.reach)
    throw new UsageError(`There is no scenario on which to check ${property.name}.`);
  if (settings.mayWait && scenarios.some(({ threads }) => threads.length > MAX_WAITING_THREADS))
    throw new UsageError(`mayWait tries each group of threads, so a scenario can have at most ${MAX_WAITING_THREADS}.`);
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
  return { problem, settings, property, scenarios, reach, methods, workload };
}

export function callsIn({ scenarios, reach }: Pick<Plan, "scenarios" | "reach">): Call[] {
  const madeUp = reach?.operations.flatMap((operation) => operation.calls(ANY_VALUES)) ?? [];
  return [...scenarios.flatMap(({ threads }) => threads.flat()), ...madeUp];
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
