// The exploring process. It stays warm, so that a student's next move is answered without compiling again.
import { Rejection } from "../program/diagnostic.ts";
import { cachingExplore, type Failure } from "../suite/explore.ts";
import { UsageError } from "../support/usage-error.ts";
import type { Exploration, ExploreRequest } from "../trace/types.ts";
import { serveInSlices } from "./serve-in-slices.ts";

export interface ExploreJob {
  failure: Failure;
  request: ExploreRequest;
}

export type ExploreAnswer = { exploration: Exploration } | { refused: string };

const CACHED_FAILURES = 32;
const explore = cachingExplore(CACHED_FAILURES);

await serveInSlices(({ failure, request }: ExploreJob): ExploreAnswer => {
  try {
    return { exploration: explore(failure, request) };
  } catch (error) {
    if (error instanceof UsageError) return { refused: error.message };
    if (error instanceof Rejection) return { refused: `This code no longer compiles. ${error.message}` };
    throw error;
  }
});
