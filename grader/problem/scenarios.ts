import { z } from "zod";
import { MAX_CALLS_PER_THREAD, MAX_THREADS } from "../program/limits.ts";
import { repeated, type Scenario } from "../runtime/scenario.ts";
import type { Call } from "../runtime/value.ts";
import type { Property } from "../search/property.ts";
import { PROPERTY_NAMES } from "../support/check-names.ts";
import { Prng } from "../support/prng.ts";
import { UsageError } from "../support/usage-error.ts";
import { parseThreads, parseValues, tooManyCalls, type Variables } from "./calls.ts";
import { keyword } from "./yaml-file.ts";

const RANDOM_KEYS = 3;

export const threadCountSchema = z.int().min(1).max(MAX_THREADS);
export const propertySchema = keyword(PROPERTY_NAMES);
/** The constructor's arguments as they would be written, with `n` for the number of threads. */
export const argsSchema = z.union([z.string(), z.number()]).transform(String);

export const scenarioTemplateSchema = z
  .strictObject({
    /** Each thread's calls, with `|` between threads. */
    calls: z.string().optional(),
    /** The calls of every thread; `i` is its number. */
    each: z.string().optional(),
    threads: threadCountSchema.optional(),
    args: argsSchema.optional(),
    repeat: z.int().min(1).max(MAX_CALLS_PER_THREAD).optional(),
    /** Two scenarios: one in which a thread comes back for a second round, and one for ever. */
    rounds: z.boolean().optional(),
    forever: z.boolean().optional(),
    only: z.array(propertySchema).optional(),
    except: z.array(propertySchema).optional(),
  })
  .refine(({ calls, each }) => (calls === undefined) !== (each === undefined), "give either calls or each");

export type ScenarioTemplate = z.infer<typeof scenarioTemplateSchema>;

export const randomScenariosSchema = z.strictObject({
  count: z.int().min(1).max(1000),
  threads: threadCountSchema,
  /** Per thread. */
  operations: z.int().min(1).max(50),
});

export type RandomScenarios = z.infer<typeof randomScenariosSchema>;

export interface ScenarioSettings {
  threads: number;
  /** For templates that give none. */
  args: string;
  property: Property;
}

export function scenarioOf(args: string, threads: Call[][], forever: boolean): Scenario {
  if (threads.length > MAX_THREADS)
    throw new UsageError(`A scenario can have at most ${MAX_THREADS} threads; this one has ${threads.length}.`);
  if (threads.every((calls) => calls.length === 0))
    throw new UsageError('A scenario needs at least one call, as in "lock() unlock() | lock() unlock()".');
  if (threads.some((calls) => calls.length > MAX_CALLS_PER_THREAD)) throw tooManyCalls();
  return { args: parseValues(args, { n: threads.length }), threads, forever };
}

export function expandTemplate(template: ScenarioTemplate, settings: ScenarioSettings): Scenario[] {
  const { name, isLiveness } = settings.property;
  if (template.except?.includes(name) || template.only?.includes(name) === false) return [];
  const n = template.threads ?? settings.threads;
  const once =
    template.each === undefined
      ? parseThreads(template.calls!, { n })
      : Array.from({ length: n }, (_, i) => parseThreads(template.each!, { n, i }).flat());
  if (once.some((calls) => calls.length * (template.repeat ?? 1) > MAX_CALLS_PER_THREAD)) throw tooManyCalls();
  const threads = once.map((calls) => repeated(calls, template.repeat ?? 1));
  const args = template.args ?? settings.args;
  if (!template.rounds || template.forever) return [scenarioOf(args, threads, template.forever ?? false)];
  const twice = threads.map((calls, thread) => (thread === 0 || threads.length === 2 ? repeated(calls, 2) : calls));
  return [scenarioOf(args, twice, false), ...(isLiveness ? [scenarioOf(args, threads, true)] : [])];
}

/**
 * In an operation, each `v` is a value that is used nowhere else, and each `k` one of a few keys. `a` and `b` are two
 * different keys, the same throughout the operation. `i` and `s` are the thread's number.
 */
export function randomScenarios(wanted: RandomScenarios, operations: string[], args: string, seed: number): Scenario[] {
  if (operations.length === 0) throw new UsageError("This problem lists no operations, so it has no random scenarios.");
  const prng = new Prng(seed);
  const k = (): number => 1 + prng.below(RANDOM_KEYS);
  return Array.from({ length: wanted.count }, () => {
    let value = 0;
    const threads = Array.from({ length: wanted.threads }, (_, i) => {
      const variables = { i, s: i, n: wanted.threads, v: () => ++value, k };
      const otherThan = (key: number): number => 1 + ((key + prng.below(RANDOM_KEYS - 1)) % RANDOM_KEYS);
      return Array.from({ length: wanted.operations }, () =>
        parseThreads(operations[prng.below(operations.length)], { ...variables, ...keyPair(k, otherThan) }),
      ).flat(2);
    });
    return scenarioOf(args, threads, false);
  });
}

/** `a` and `b` for one operation. Neither is drawn unless it is used. */
function keyPair(first: () => number, otherThan: (key: number) => number): Variables {
  let a: number | undefined;
  let b: number | undefined;
  return { a: () => (a ??= first()), b: () => (b ??= otherThan((a ??= first()))) };
}

/** Values for an operation's variables, where only its shape matters. */
export const ANY_VALUES: Variables = { i: 0, s: 0, n: 2, v: 1, k: 1, a: 1, b: 2 };

/** The methods of each operation, in order. */
export function unitsOf(operations: readonly string[]): string[][] {
  return operations.map((text) =>
    parseThreads(text, ANY_VALUES)
      .flat()
      .map(({ method }) => method),
  );
}
