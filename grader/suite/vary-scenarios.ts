// New scenarios that ask no more of a solution than a suite's own do. A statement may allow only two threads, one
// producer, or one call for each thread, and only its suite shows that. So a variation never adds a thread, and a thread
// makes only its own operations, or those that the suite lets several threads make.
import { parseThreads } from "../problem/calls.ts";
import type { Problem } from "../problem/problem.ts";
import type { ReachSettings } from "../problem/reach.ts";
import { ANY_VALUES } from "../problem/scenarios.ts";
import type { Scenario } from "../runtime/scenario.ts";
import { formatValue, type Call, type Value } from "../runtime/value.ts";
import { Prng } from "../support/prng.ts";
import { RETRY_CAPS, SIZE_CAP } from "../typescript/mutation-operators.ts";

const LARGE_SIZE = SIZE_CAP + 2;
/** How often a rival acts in a duel: enough to fill a large container, and few enough to search exhaustively. */
const RIVAL_TURNS = LARGE_SIZE + 2;
/** For the runs that the grader makes up: longer than any mutant retries. */
const LONG_RUN = Math.max(...RETRY_CAPS) + 10;
const OPERATIONS_IN_ROLE = 6;
const SHUFFLES = 40;
/** In all threads together, few enough for a search to reach the end. */
const SHUFFLED_OPERATIONS = 7;

/** In a problem's operations, these stand for `v`, and for `i` and `s`. Each is still itself after a sum, as in `i + 1`. */
const [FRESH_VALUE, THREAD_NUMBER] = [Infinity, NaN];

/** Calls that belong together, and the problem's pattern for them. */
interface Operation {
  calls: Call[];
  pattern: Call[];
}

/** A scenario of the suite, with each thread's calls as whole operations. */
interface Model {
  args: Value[];
  threads: Operation[][];
}

export interface Variations {
  /** One operation against a long run of another, which uses up retries and fills a container. */
  duels: Scenario[];
  /** The threads make their calls twice. */
  repeats: Scenario[];
  /** The operations in other orders, numbers and threads. */
  shuffles: Scenario[];
}

/** `reaches` are those of the suite. Where they give sizes, the variations keep within them. */
export function varyScenarios(problem: Problem, scenarios: Scenario[], reaches: ReachSettings[]): Variations {
  const models = modelsOf(problem, scenarios);
  const mayGrow = reaches.every(({ args }) => args?.some((size) => Number(size) >= LARGE_SIZE) ?? true);
  const turns = Math.min(RIVAL_TURNS, ...reaches.flatMap(({ size, rounds }) => [size ?? Infinity, rounds ?? Infinity]));
  return {
    duels: duelsOf(problem, models, turns, takesSize(scenarios) && mayGrow),
    repeats: models.map(({ args, threads }) => scenarioFrom({ args, threads: threads.map((own) => [...own, ...own]) })),
    shuffles: shufflesOf(models),
  };
}

/** A reach in which each thread has its operations from one scenario: the most varied of those with the fewest threads. */
export function modestReach(problem: Problem, scenarios: Scenario[]): ReachSettings | undefined {
  const variety = ({ threads }: Model): number => threads.flatMap((own) => [...new Set(own.map(kindOf))]).length;
  const [model] = modelsOf(problem, scenarios)
    .filter(({ threads }) => threads.length > 1 && threads.every((own) => own.length > 0))
    .sort((a, b) => a.threads.length - b.threads.length || variety(b) - variety(a));
  if (!model) return undefined;
  return {
    threads: model.threads.length,
    ...(model.args.length > 0 && { args: [model.args.map(formatValue).join(", ")] }),
    roles: model.threads.map((own) => [...new Set(own.map(textOf))].slice(0, OPERATIONS_IN_ROLE)),
    values: [1, 1000],
    // A rival makes several calls for each race that it wins.
    rounds: 5 * LONG_RUN,
    size: LONG_RUN,
    retries: LONG_RUN,
  };
}

function textOf({ calls, pattern }: Operation): string {
  const argsOf = ({ args }: Call, step: number): string[] =>
    args.map((given, index) => (pattern[step].args[index] === FRESH_VALUE ? "v" : formatValue(given)));
  return calls.map((call, step) => `${call.method}(${argsOf(call, step).join(", ")})`).join(" ");
}

/** Fewest threads first. None if no thread in the suite calls a method twice. */
function modelsOf(problem: Problem, scenarios: Scenario[]): Model[] {
  if (!scenarios.some(callsAgain)) return [];
  const patterns = patternsOf(problem);
  return scenarios
    .flatMap((scenario) => modelOf(scenario, patterns) ?? [])
    .sort((a, b) => a.threads.length - b.threads.length);
}

export function hasWholeOperations(problem: Problem, calls: string): boolean {
  return modelOf({ args: [], threads: parseThreads(calls), forever: false }, patternsOf(problem)) !== undefined;
}

function callsAgain({ threads, forever }: Scenario): boolean {
  return forever || threads.some((calls) => new Set(calls.map(({ method }) => method)).size < calls.length);
}

/** Whether the constructor takes one number that is not just the number of threads. */
function takesSize(scenarios: Scenario[]): boolean {
  return (
    scenarios.every(({ args }) => args.length === 1 && typeof args[0] === "number") &&
    scenarios.some(({ args, threads }) => args[0] !== threads.length)
  );
}

/** Longest first, so that a short one does not match the start of a longer. */
function patternsOf({ operations }: Problem): Call[][] {
  return operations
    .map((text) => parseThreads(text, { ...ANY_VALUES, v: FRESH_VALUE, i: THREAD_NUMBER, s: THREAD_NUMBER }).flat())
    .filter((calls) => calls.length > 0)
    .sort((a, b) => b.length - a.length);
}

/** Undefined if a thread stops halfway through an operation, as one that keeps a lock does: it must not ask again. */
function modelOf({ args, threads }: Scenario, patterns: Call[][]): Model | undefined {
  const model: Model = { args, threads: [] };
  for (const calls of threads) {
    const operations: Operation[] = [];
    for (let at = 0; at < calls.length; at += operations.at(-1)!.calls.length) {
      const fits = (pattern: Call[]): boolean =>
        pattern.every(({ method }, step) => calls[at + step]?.method === method);
      // Where the problem does not say which calls belong together, all of a thread's do.
      const pattern = patterns.length > 0 ? patterns.find(fits) : calls;
      if (!pattern) return undefined;
      operations.push({ calls: calls.slice(at, at + pattern.length), pattern });
    }
    model.threads.push(operations);
  }
  return model;
}

const kindOf = ({ calls }: Operation): string => calls.map(({ method }) => method).join();

/** Gives each `v` a value of its own, so that a lost or doubled one shows. */
function scenarioFrom({ args, threads }: Model): Scenario {
  let value = 0;
  const callsOf = ({ calls, pattern }: Operation): Call[] =>
    calls.map((call, step) => ({
      method: call.method,
      args: call.args.map((given, index) => (pattern[step].args[index] === FRESH_VALUE ? ++value : given)),
    }));
  return { args, threads: threads.map((operations) => operations.flatMap(callsOf)), forever: false };
}

/** One for each two kinds of operation that meet in some scenario. */
function duelsOf({ removing }: Problem, models: Model[], turns: number, growsSize: boolean): Scenario[] {
  const removes = ({ calls }: Operation): boolean => calls.some(({ method }) => removing.includes(method));
  const duels = new Map<string, Model>();
  for (const { args, threads } of models) {
    const placed = threads.flatMap((own, thread) => own.map((operation) => ({ operation, thread })));
    const supplier = placed.find(({ operation }) => !removes(operation));
    for (const victim of placed) {
      for (const rival of placed) {
        const key = `${kindOf(victim.operation)} against ${kindOf(rival.operation)}`;
        if (victim.thread === rival.thread || duels.has(key)) continue;
        const duel = threads
          .map((): Operation[] => [])
          .with(victim.thread, [victim.operation])
          .with(rival.thread, new Array<Operation>(turns).fill(rival.operation));
        duels.set(key, { args, threads: duel });
        // Two that take values out have nothing to race for unless there are some.
        if (!supplier || !removes(victim.operation) || !removes(rival.operation)) continue;
        const supply = new Array<Operation>(Math.min(turns, LARGE_SIZE)).fill(supplier.operation);
        const supplied = duel.with(rival.thread, duel[rival.thread].slice(0, LARGE_SIZE / 2));
        supplied[supplier.thread] = [...supply, ...supplied[supplier.thread]];
        duels.set(`${key}, supplied`, { args, threads: supplied });
      }
    }
  }
  return [...duels.values()]
    .flatMap((duel) => (growsSize ? [{ ...duel, args: [LARGE_SIZE] }, duel] : [duel]))
    .map(scenarioFrom);
}

function shufflesOf(models: Model[]): Scenario[] {
  const contended = models.filter(({ threads }) => threads.filter((own) => own.length > 0).length > 1);
  if (contended.length === 0) return [];
  const open = new Set(contended.flatMap(kindsOfSeveralThreads));
  const isOpen = (operation: Operation): boolean =>
    open.has(kindOf(operation)) && !operation.pattern.some(({ args }) => args.includes(THREAD_NUMBER));
  const prng = new Prng(1);
  const pick = <Item>(items: Item[]): Item => items[prng.below(items.length)];
  return Array.from({ length: SHUFFLES }, () => {
    const { args, threads } = pick(contended);
    const choices = threads.map((own) => [...own, ...threads.flat().filter(isOpen)]);
    const active = [...threads.keys()].filter((thread) => threads[thread].length > 0);
    const shuffled = threads.map((): Operation[] => []);
    for (let made = 0; made < Math.max(SHUFFLED_OPERATIONS, active.length); made++) {
      const thread = active[made] ?? pick(active);
      shuffled[thread].push(pick(choices[thread]));
    }
    return scenarioFrom({ args, threads: shuffled });
  });
}

function kindsOfSeveralThreads({ threads }: Model): string[] {
  const kinds = threads.flatMap((own) => [...new Set(own.map(kindOf))]);
  return kinds.filter((kind, index) => kinds.indexOf(kind) < index);
}
