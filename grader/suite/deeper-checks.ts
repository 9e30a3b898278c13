// A deeper search is made from the suite alone: it asks for no property that the suite does not.
import type { Problem } from "../problem/problem.ts";
import type { ScenarioTemplate } from "../problem/scenarios.ts";
import { PROPERTIES } from "../properties/index.ts";
import { formatThreads, type Scenario } from "../runtime/scenario.ts";
import { formatValue } from "../runtime/value.ts";
import { UsageError } from "../support/usage-error.ts";
import { isUnderC11 } from "./memory-settings.ts";
import { DEFAULT_SEED, planCheck, strategyOf } from "./plan.ts";
import { MAX_BUDGET, type CheckSettings, type Suite, type Test } from "./suite.ts";
import { hasWholeOperations, modestReach, varyScenarios } from "./vary-scenarios.ts";

/** For a scenario that is new to a property. Many small searches find more than a few large ones. */
const BUDGET = 20_000;
const BUDGET_FACTOR = 3;
/** About how many states under `sc` take as long as one under C11. */
const C11_SLOWDOWN = 10;

export function slowdownOf(settings: CheckSettings): number {
  return isUnderC11(settings) ? C11_SLOWDOWN : 1;
}

export interface DeeperCheck {
  /** The suite's test whose property and settings it has. */
  origin: Test;
  settings: CheckSettings;
  /** It is that test with more effort, so it can find nothing in a solution for which that test is proved. */
  isRerun?: boolean;
}

/**
 * Duels come first, as they are aimed at capped loops and sizes. The other kinds take turns, so that a search that stops
 * early has had some of each. Some checks may not be legal.
 */
export function deeperChecks(problem: Problem, suite: Suite): DeeperCheck[] {
  const tests = testsOfCorrectness(suite);
  const withScenarios = tests.filter(({ driver }) => !driver);
  return takingTurns([
    checksOnScenarios(problem, withScenarios),
    checksOnDrivers(tests.filter(({ driver }) => driver)),
  ]);
}

/** A cost test makes its own runs, and its bound says nothing of any others. */
function testsOfCorrectness({ tests }: Suite): Test[] {
  return tests.filter(({ cost }) => !cost);
}

/** Each test's property and memory model on every test's driver and inputs, with another seed. On its own, it gets a larger budget. */
function checksOnDrivers(tests: Test[]): DeeperCheck[] {
  const controlled = tests.filter(({ strategy }) => strategy !== "threads");
  // A driver may spin in order to wait for the submission, so one that was not written for this would be blamed.
  const askers = originsIn(controlled).filter(({ property }) => !PROPERTIES.get(property)!.forbidsSpinning);
  return controlled.flatMap((lender) => {
    const { driver, inputs, args, threads, strategy, depth } = lender;
    const { seed = DEFAULT_SEED, budget = strategyOf(lender).defaultBudget } = lender;
    const given = Object.entries({ driver, inputs, args, threads, strategy, depth });
    const where = { ...Object.fromEntries(given.filter(([, value]) => value !== undefined)), seed: seed + 1, budget };
    const borrowers = askers.filter((asker) => !asksAlike(asker, lender));
    const deeper = { ...where, budget: Math.min(BUDGET_FACTOR * budget, MAX_BUDGET) };
    return [
      { origin: lender, settings: { ...questionIn(lender), ...deeper }, isRerun: true },
      ...borrowers.map((origin) => {
        const affordable = Math.ceil(budget * Math.min(1, slowdownOf(lender) / slowdownOf(origin)));
        return { origin, settings: { ...questionIn(origin), ...where, budget: affordable } };
      }),
    ];
  });
}

function asksAlike(first: Test, second: Test): boolean {
  const gist = ({ property, memory = "sc", withhold }: Test): string => JSON.stringify([property, memory, withhold]);
  return gist(first) === gist(second);
}

function checksOnScenarios(problem: Problem, tests: Test[]): DeeperCheck[] {
  const ownScenarios = (test: Test): Scenario[] => scenariosOf(problem, test, test);
  const known = new Set(
    tests
      .filter((test) => strategyOf(test).canProve)
      .flatMap((test) => ownScenarios(test).map((scenario) => JSON.stringify(checkOn(test, scenario)))),
  );
  const isNew = ({ settings }: DeeperCheck): boolean => known.size < known.add(JSON.stringify(settings)).size;
  const reaches = tests.flatMap(({ reach }) => reach ?? []);
  const duels: DeeperCheck[][] = [];
  const others: DeeperCheck[][] = [];
  for (const origin of originsIn(tests)) {
    const checksOn = (scenarios: Scenario[]): DeeperCheck[] =>
      scenarios
        .filter(({ threads }) => threads.flat().some(({ method }) => origin.methods?.includes(method) ?? true))
        .map((scenario) => ({ origin, settings: checkOn(origin, scenario) }))
        .filter(isNew);
    const borrowed = tests.flatMap((lender) => borrowedBy(problem, origin, lender));
    const varied = varyScenarios(problem, borrowed, reaches);
    duels.push(checksOn(varied.duels));
    others.push(...[borrowed, varied.shuffles, varied.repeats].map(checksOn));
  }
  const reruns = tests.flatMap((test) => rerunsOf(test, ownScenarios(test)));
  return [...takingTurns(duels), ...takingTurns([...others, reruns])];
}

/** A thread that keeps its lock for good may hold up others. Only a test that has such a scenario says that it must not. */
function borrowedBy(problem: Problem, asker: Test, lender: Test): Scenario[] {
  const mayKeepLocks = asker.property === lender.property || !PROPERTIES.get(asker.property)!.isLiveness;
  return scenariosOf(problem, asker, lender).filter(
    (scenario) => mayKeepLocks || hasWholeOperations(problem, formatThreads(scenario)),
  );
}

/** Runs that the grader makes up: the suite's own with other seeds or, if it has none, some within its scenarios' roles. */
export function reachChecks(problem: Problem, suite: Suite): DeeperCheck[] {
  const tests = testsOfCorrectness(suite).filter(({ driver }) => !driver);
  const own = tests.filter(({ reach }) => reach);
  if (own.length > 0) return own.map((origin) => ({ origin, settings: reseeded(origin) }));
  // Such runs go by real time, which means nothing under C11. Under `sc` they would ask more than the test does.
  return originsIn(tests.filter((test) => !isUnderC11(test))).flatMap((origin) => {
    const reach = modestReach(
      problem,
      tests.flatMap((lender) => scenariosOf(problem, origin, lender)),
    );
    return reach ? [{ origin, settings: { ...questionIn(origin), scenarios: [], reach } }] : [];
  });
}

function reseeded(test: Test): CheckSettings {
  const { reach, args, seed = DEFAULT_SEED } = test;
  return { ...questionIn(test), ...(args !== undefined && { args }), seed: seed + 1, scenarios: [], reach };
}

/** A test for each question that the suite asks: the last, which a trivial solution is least likely to get to. */
function originsIn(tests: Test[]): Test[] {
  // A new test is named after its origin, and the name of one with a reach or real threads would mislead.
  const isPlain = ({ reach, strategy }: Test): boolean => !reach && strategy !== "threads";
  const ranked = tests.toSorted((a, b) => Number(isPlain(a)) - Number(isPlain(b)));
  return [...new Map(ranked.map((test) => [JSON.stringify(questionIn(test)), test])).values()];
}

const NOT_OF_THE_QUESTION = new Set<string>([
  ...(["name", "points", "visibility", "requires"] as const),
  ...(["scenarios", "threads", "args", "forever", "random", "reach", "driver", "inputs"] as const),
  ...(["strategy", "budget", "seed", "depth", "proof"] as const),
] satisfies (keyof Test)[]);

/** What a test asks, apart from what it is worth, and from where and how hard it looks. */
export function questionIn(settings: CheckSettings): CheckSettings {
  const asked = Object.entries(settings).filter(([name]) => !NOT_OF_THE_QUESTION.has(name));
  return { property: settings.property, ...Object.fromEntries(asked) };
}

/** The lender's scenarios as the asker's property gets them, so that `only`, `except` and `rounds` apply. */
function scenariosOf(
  problem: Problem,
  asker: Test,
  { scenarios, threads, args, forever, random, seed }: Test,
): Scenario[] {
  try {
    return planCheck(problem, { ...questionIn(asker), scenarios, threads, args, forever, random, seed }).scenarios;
  } catch (error) {
    if (error instanceof UsageError) return [];
    throw error;
  }
}

export function templateOf(args: string, calls: string, forever: boolean): ScenarioTemplate {
  return { ...(args !== "" && { args }), calls, ...(forever && { forever }) };
}

function checkOn(test: Test, scenario: Scenario): CheckSettings {
  const template = templateOf(scenario.args.map(formatValue).join(", "), formatThreads(scenario), scenario.forever);
  return { ...questionIn(test), budget: BUDGET / slowdownOf(test), scenarios: [template] };
}

/** A test on real threads has none: its scenarios are searched under control, like any that are new to its property. */
function rerunsOf(test: Test, scenarios: Scenario[]): DeeperCheck[] {
  const { strategy, depth, seed = DEFAULT_SEED, budget = strategyOf(test).defaultBudget } = test;
  if (strategy === "threads") return [];
  const effort = { ...(strategy && { strategy }), ...(depth && { depth }), seed: seed + 1 };
  return scenarios.map((scenario) => ({
    origin: test,
    settings: { ...checkOn(test, scenario), ...effort, budget: Math.min(BUDGET_FACTOR * budget, MAX_BUDGET) },
    isRerun: true,
  }));
}

function takingTurns<Item>(lists: Item[][]): Item[] {
  const turns = Math.max(0, ...lists.map(({ length }) => length));
  return Array.from({ length: turns }, (_, turn) => lists.flatMap((list) => list.slice(turn, turn + 1))).flat();
}
