import type { SchedulerKind, Strategy } from "../search/strategy.ts";
import type { StrategyName } from "../support/check-names.ts";
import { automatic } from "./automatic.ts";
import { exhaustive } from "./exhaustive.ts";
import { pct, pctScheduler } from "./pct.ts";
import { random, randomScheduler } from "./random.ts";
import { threads } from "./threads.ts";

export const STRATEGIES: ReadonlyMap<string, Strategy> = new Map(
  Object.entries({ exhaustive, random, pct, threads } satisfies Record<StrategyName, Strategy>),
);
export const DEFAULT_STRATEGY: Strategy = automatic;

/** Those of the sampling strategies, which a worker thread looks up by name. */
export const SCHEDULERS: readonly SchedulerKind[] = [pctScheduler, randomScheduler];
