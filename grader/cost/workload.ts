import { parseValues } from "../problem/calls.ts";
import type { Problem } from "../problem/problem.ts";
import { ANY_VALUES } from "../problem/scenarios.ts";
import { MAX_THREADS } from "../program/limits.ts";
import { operationOf, type Operation } from "../reach/reach.ts";
import type { Scenario } from "../runtime/scenario.ts";
import type { Value } from "../runtime/value.ts";
import type { Method } from "../specification/specification.ts";
import { UsageError } from "../support/usage-error.ts";
import { targetsOf, type CostSettings, type Target } from "./settings.ts";

const MAX_SIZE = 2000;
/** In a smaller structure no two keys are far apart. */
const MIN_SIZE_FOR_INTERFERENCE = 16;

export interface NamedOperation extends Operation {
  text: string;
}

/** What a cost test does to a problem's object. */
export interface Workload {
  operations: NamedOperation[];
  fill: NamedOperation;
  targets: Target[];
  argsAt(target: Target): Value[];
}

/** Throws a `UsageError` if the settings do not fit the problem or the measure. */
export function workloadOf(
  { cost, threads, args }: { cost: CostSettings; threads?: number; args?: string },
  problem: Problem,
  methods: ReadonlyMap<string, Method>,
): Workload {
  const texts = [...new Set(cost.operations ?? problem.operations)];
  if (texts.length === 0) throw new UsageError(`${problem.name} lists no operations, so cost must give its own.`);
  const named = (text: string): NamedOperation => ({ ...operationOf(text, problem, methods), text });
  const operations = texts.map(named);
  const fillText = cost.fill ?? problem.operations[0] ?? texts[0];
  const fill = operations.find(({ text }) => text === fillText) ?? named(fillText);
  const targets = targetsOf(cost, threads);
  if (targets.some(({ n }) => n > MAX_THREADS))
    throw new UsageError(`${cost.measure} can be measured with at most ${MAX_THREADS} threads.`);
  if (targets.some(({ size }) => size > MAX_SIZE))
    throw new UsageError(`${cost.measure} can be measured up to a size of ${MAX_SIZE.toLocaleString("en")}.`);
  if (cost.measure === "interference") checkInterference([fill, ...operations], targets);
  return { operations, fill, targets, argsAt: ({ n, size }) => parseValues(args ?? problem.args, { n, size }) };
}

function checkInterference(operations: NamedOperation[], targets: Target[]): void {
  const keyless = operations.find(({ hasKey }) => !hasKey);
  if (keyless) throw new UsageError(`interference is between calls on distant keys, but "${keyless.text}" has no k.`);
  if (targets.some(({ n }) => n < 2)) throw new UsageError("interference needs at least 2 threads.");
  if (targets.some(({ size }) => size < MIN_SIZE_FOR_INTERFERENCE))
    throw new UsageError(
      `interference needs sizes of at least ${MIN_SIZE_FOR_INTERFERENCE}, so that keys can be far apart.`,
    );
  if (targets.some(({ bound }) => bound >= 100))
    throw new UsageError("interference is a percentage, so nothing could exceed a bound of 100 or more.");
}

/** It has each call once: enough to compile a submission against, and to rehearse. */
export function sampleScenario({ operations, fill, argsAt }: Workload, target: Target): Scenario {
  const made = target.size > 0 ? [fill, ...operations] : operations;
  const calls = made.flatMap((operation) => operation.calls({ ...ANY_VALUES, n: target.n }));
  const threads = Array.from({ length: target.n }, (_, thread) => (thread === 0 ? calls : []));
  return { args: argsAt(target), threads, forever: false };
}
