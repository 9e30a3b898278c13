import { parseThreads, parseValues, type Variables } from "../problem/calls.ts";
import type { Problem } from "../problem/problem.ts";
import { DEFAULT_REACH, type ReachSettings } from "../problem/reach.ts";
import { ANY_VALUES } from "../problem/scenarios.ts";
import type { Scenario } from "../runtime/scenario.ts";
import type { Call, Value } from "../runtime/value.ts";
import type { Property } from "../search/property.ts";
import type { Method } from "../specification/specification.ts";
import { UsageError } from "../support/usage-error.ts";

/** Calls that belong together, such as `lock() unlock()`. */
export interface Operation {
  calls(variables: Variables): Call[];
  /** Whether it takes a value out. */
  removes: boolean;
  hasKey: boolean;
  hasValue: boolean;
}

export type Range = readonly [lowest: number, highest: number];

/** How far made-up runs may go: a test's `reach`, with nothing left unsaid. */
export interface Reach {
  /** The numbers of threads to try, fewest first. */
  threadCounts: number[];
  /** Each gives the constructor's arguments, for `n` threads of which `m` make calls. */
  args: ((counts: { n: number; m: number }) => Value[])[];
  /** In the order in which a round makes them. */
  operations: Operation[];
  operationsOf(thread: number): Operation[];
  /** The methods that take a value out. */
  removing: readonly string[];
  values: Range;
  keys: Range;
  rounds: number;
  size: number;
  retries: number;
}

/** Made-up runs show wrong results, races, faults, hangs and spinning, and nothing subtler. */
export function canReach({ judge, forbidsHangs, isNonBlocking, forbidsSpinning }: Property): boolean {
  return judge !== undefined || forbidsHangs || isNonBlocking === true || forbidsSpinning === true;
}

/** The text of each operation that the settings allow. Those of roles come in the problem's order. */
export function operationsIn({ roles, operations }: ReachSettings, problem: Problem): string[] {
  const place = (text: string): number => problem.operations.indexOf(text) >>> 0;
  return [...new Set(roles?.flat().toSorted((a, b) => place(a) - place(b)) ?? operations ?? problem.operations)];
}

export function reachOf(
  settings: ReachSettings,
  problem: Problem,
  defaultArgs: string,
  methods: ReadonlyMap<string, Method>,
): Reach {
  const texts = operationsIn(settings, problem);
  if (texts.length === 0)
    throw new UsageError(`${problem.name} lists no operations, so reach must give its own operations or roles.`);
  const operations = texts.map((text) => operationOf(text, problem, methods));
  const roles = settings.roles?.map((role) => role.map((text) => operations[texts.indexOf(text)])) ?? [operations];
  const threads = settings.threads ?? DEFAULT_REACH.threads;
  if (roles.length > threads) throw new UsageError(`reach has ${roles.length} roles, but at most ${threads} threads.`);
  return {
    threadCounts: threads === 1 ? [1] : Array.from({ length: threads - 1 }, (_, index) => index + 2),
    args: (settings.args ?? [defaultArgs]).map((text) => (counts) => parseValues(text, counts)),
    operations,
    operationsOf: (thread) => roles[Math.min(thread, roles.length - 1)],
    removing: problem.removing,
    values: settings.values ?? DEFAULT_REACH.values,
    keys: settings.keys ?? DEFAULT_REACH.keys,
    rounds: settings.rounds ?? DEFAULT_REACH.rounds,
    size: settings.size ?? DEFAULT_REACH.size,
    retries: settings.retries ?? DEFAULT_REACH.retries,
  };
}

export function operationOf(text: string, { removing }: Problem, methods: ReadonlyMap<string, Method>): Operation {
  const variablesFrom = (next: (variable: string) => number): Variables =>
    Object.fromEntries(Object.keys(ANY_VALUES).map((name) => [name, () => next(name)]));
  const parse = (variables: Variables): Call[] =>
    parseThreads(text, variables)[0].map(({ method, args }) => {
      return { method, args, readsResult: !methods.get(method)?.returnsVoid };
    });
  if (parseThreads(text, ANY_VALUES).length > 1)
    throw new UsageError(
      `An operation is one thread's calls, so "${text}" cannot have a |. A reach has roles for that.`,
    );
  const uses: string[] = [];
  const sample = parse(variablesFrom((variable) => uses.push(variable)));
  if (sample.length === 0) throw new UsageError(`The operation "${text}" has no calls.`);
  // Runs draw the same calls again and again, and a specification knows a call that it has seen before at a glance.
  const known = new Map<string | number, Call[]>();
  let values: number[] = [];
  const drawn = variablesFrom(() => values.shift()!);
  return {
    removes: sample.some(({ method }) => removing.includes(method)),
    hasKey: uses.some((name) => ["k", "a", "b"].includes(name)),
    hasValue: uses.includes("v"),
    calls(variables) {
      values = [];
      for (const name of uses) {
        const value = variables[name];
        values.push(typeof value === "number" ? value : value());
      }
      const key = values.length > 1 ? values.join() : (values[0] ?? 0);
      let calls = known.get(key);
      if (!calls) known.set(key, (calls = parse(drawn)));
      return calls;
    },
  };
}

/** A scenario that runs for ever says that each thread may make its calls any number of times. */
export function reachOfEndless({ args, threads }: Scenario, rounds: number): Reach {
  const roles = threads.map((calls): Operation[] =>
    calls.length > 0 ? [{ calls: () => calls, removes: false, hasKey: false, hasValue: false }] : [],
  );
  return {
    ...DEFAULT_REACH,
    threadCounts: [threads.length],
    args: [() => args],
    operations: roles.flat(),
    operationsOf: (thread) => roles[thread],
    removing: [],
    rounds,
    size: Math.min(DEFAULT_REACH.size, rounds),
  };
}
