import type { Problem } from "../problem/problem.ts";
import type { Image } from "../runtime/image.ts";
import { Explorer } from "../trace/explorer.ts";
import type { Exploration, ExploreRequest, ReplayRecord } from "../trace/types.ts";
import { compileSubmission, type Plan } from "./plan.ts";
import { reproduce } from "./replay.ts";

/** A reported failure, with all that it was found on. */
export interface Failure {
  source: string;
  problem: Problem;
  /** The primitives that the suite allows; all of them when absent or null. */
  allow?: readonly string[] | null;
  record: ReplayRecord;
}

/** Keeps the first steps of a failure's trace, and makes other moves from there. Throws a `UsageError` for a bad one. */
export function explore(failure: Failure, request: ExploreRequest): Exploration {
  return explorerOf(failure, (plan) => compileSubmission(failure.source, [plan], failure.allow ?? null)).explore(
    request,
  );
}

function explorerOf({ problem, record }: Failure, imageFor: (plan: Plan) => Image): Explorer {
  const { question, witness } = reproduce(problem, record, imageFor);
  return new Explorer(question, witness, problem);
}

/** Like `explore`, but it keeps the latest few programs and traces ready, so that a further move costs no compiling. */
export function cachingExplore(capacity: number): typeof explore {
  const images = new Map<string, Image>();
  const explorers = new Map<string, Explorer>();
  function cached<Item>(cache: Map<string, Item>, identity: unknown, create: () => Item): Item {
    const key = JSON.stringify(identity);
    const item = cache.get(key) ?? create();
    cache.delete(key);
    cache.set(key, item);
    if (cache.size > capacity) cache.delete(cache.keys().next().value!);
    return item;
  }
  return (failure, request) => {
    const { source, allow = null } = failure;
    const imageFor = (plan: Plan): Image =>
      cached(images, [source, allow], () => compileSubmission(source, [plan], allow));
    return cached(explorers, failure, () => explorerOf(failure, imageFor)).explore(request);
  };
}
