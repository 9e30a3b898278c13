import { Rejection } from "../program/diagnostic.ts";
import { cachingExplore, type Failure } from "../suite/explore.ts";
import { UsageError } from "../support/usage-error.ts";
import type { Exploration, ExploreRequest } from "../trace/types.ts";

export interface ExploreJob {
  failure: Failure;
  request: ExploreRequest;
}

export type ExploreAnswer = { exploration: Exploration } | { refused: string };

const CACHED_FAILURES = 32;
const explore = cachingExplore(CACHED_FAILURES);

export function doExploreJob({ failure, request }: ExploreJob): ExploreAnswer {
  try {
    return { exploration: explore(failure, request) };
  } catch (error) {
    if (error instanceof UsageError) return { refused: error.message };
    if (error instanceof Rejection) return { refused: `This code no longer compiles. ${error.message}` };
    throw error;
  }
}
