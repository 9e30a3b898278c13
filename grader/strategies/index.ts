import { automatic } from "./automatic.ts";
import { exhaustive } from "./exhaustive.ts";
import type { StrategyName } from "./names.ts";
import { pct } from "./pct.ts";
import { random } from "./random.ts";
import { threads } from "./threads.ts";
import type { Strategy } from "./types.ts";

export const STRATEGIES: ReadonlyMap<string, Strategy> = new Map(
  Object.entries({ exhaustive, random, pct, threads } satisfies Record<StrategyName, Strategy>),
);
export const DEFAULT_STRATEGY: Strategy = automatic;
