import type { Problem } from "../problem/problem.ts";
import type { Image } from "../runtime/image.ts";
import { formatThreads } from "../runtime/scenario.ts";
import { SliceOver } from "../support/time-slice.ts";
import { UsageError } from "../support/usage-error.ts";
import { explainWitness } from "../trace/explain.ts";
import { Explorer } from "../trace/explorer.ts";
import { sharedSteps, type ShownRun } from "../trace/shared-steps.ts";
import type { Exploration, ExploreRequest, ReplayRecord } from "../trace/types.ts";
import { compileFor } from "./compile-submission.ts";
import { countsWork, runsProgram, type Plan } from "./plan.ts";
import { recordedQuestion, recoverRuns, type Recovered } from "./recover.ts";
import type { Rules } from "./rules.ts";

const NOT_FOUND_AGAIN =
  "This trace's schedule does not lead to a failure in this version of Interleave, and a new search found none. The trace can be read, but not explored.";

/** A reported failure, with all that it was found on. */
export interface Failure extends Rules {
  source: string;
  problem: Problem;
  record: ReplayRecord;
  /** The trace that the record came with. With it, steps are kept only if they still lead to the states that it shows. */
  trace?: ShownRun;
}

/** Keeps the first steps of a failure's trace, and makes other moves from there. Throws a `UsageError` for a bad one. */
export function explore(failure: Failure, request: ExploreRequest): Exploration {
  return explorerOf(failure, (plan) => compileFor(failure.source, plan, failure))(request);
}

type Explore = (request: ExploreRequest) => Exploration;

/** Explores the run that has the most in common with the stored trace. That is all of it, unless the compiler has changed. */
function explorerOf({ problem, record, trace }: Failure, imageFor: (plan: Plan) => Image): Explore {
  let best: { run: Recovered; explorer: Explorer; shared: number } | undefined;
  for (const run of recoverRuns(recordedQuestion(problem, record, imageFor), record, problem)) {
    const explorer = new Explorer(run, problem);
    let shared = -1;
    if (!trace) shared = run.isRecorded ? Infinity : -1;
    else if (formatThreads(run.question.scenario) === record.scenario) shared = sharedSteps(trace, explorer.shown);
    if (!best || shared > best.shared) best = { run, explorer, shared };
    if (shared === Infinity) break;
  }
  if (!best) throw new UsageError(NOT_FOUND_AGAIN);
  const { run, explorer, shared } = best;
  return (request) =>
    request.foundAgain || request.keep <= shared
      ? explorer.explore(request)
      : { ...explorer.explore({ keep: 0, moves: [] }), foundAgain: explainWitness(run, problem) };
}

/** Like `explore`, but it keeps the latest few programs and traces ready, so that a further move costs no compiling. */
export function cachingExplore(capacity: number): typeof explore {
  const images = new Map<string, Image>();
  const explorers = new Map<string, Explore>();
  function cached<Item>(cache: Map<string, Item>, identity: unknown, create: () => Item): Item {
    const key = JSON.stringify(identity);
    const item = cache.get(key) ?? create();
    cache.delete(key);
    cache.set(key, item);
    if (cache.size > capacity) cache.delete(cache.keys().next().value!);
    return item;
  }
  return (failure, request) => {
    const { source, allow = null, withhold, files, drivers } = failure;
    const imageFor = (plan: Plan): Image =>
      cached(
        images,
        [source, allow, withhold, files, drivers, runsProgram(plan), plan.settings.driver, countsWork(plan)],
        () => compileFor(source, plan, failure),
      );
    try {
      return cached(explorers, failure, () => explorerOf(failure, imageFor))(request);
    } catch (error) {
      // Its specification may have been stopped in the middle of a step.
      if (error instanceof SliceOver) explorers.delete(JSON.stringify(failure));
      throw error;
    }
  };
}
