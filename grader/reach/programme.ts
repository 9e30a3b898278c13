// Which runs are made up for a reach, in which order, and with how much work each. Short failures are looked for first.
import type { Counterexample } from "../search/finding.ts";
import type { Prng } from "../support/prng.ts";
import { tryEndlessRetries } from "./endless-retries.ts";
import { tryLaps } from "./laps.ts";
import {
  tryCollisions,
  tryFilling,
  tryFullRounds,
  tryRelay,
  tryRepeats,
  tryRounds,
  tryWandering,
} from "./long-runs.ts";
import { tryLostRaces } from "./lost-races.ts";
import type { Reach } from "./reach.ts";
import { tryCrowds, tryLastInside, tryPileUps, tryShortRuns } from "./short-runs.ts";
import { tryStaleWrites } from "./stale-writes.ts";
import { MIN_ROUNDS, type Trial } from "./trial.ts";
import type { Cast } from "./workload.ts";

/** In local work, for all the items of a kind together. */
const WORK = {
  values: 12e6,
  threads: 16e6,
  seats: 6e6,
  crowds: 30e6,
  rivals: 60e6,
  endless: 6e6,
  pauses: 16e6,
  collisions: 4e6,
  stale: 24e6,
  sizes: 40e6,
  backlogs: 40e6,
  rounds: 20e6,
};
const WORK_PER_LONGEST_ROUND = 1500;
const RUNS_PER_EDGE = 6;
const RUNS_PER_CAST = 24;
const SPREAD_CASTS = 8;
const MAX_SPREAD_THREADS = 4;
/** The rounds of all long runs but the longest. */
const SOME_ROUNDS = 1100;
const WANDERINGS = 2;

export interface Item {
  cast: Cast;
  /** Which of the reach's arguments the constructor gets. */
  args: number;
  work: number;
  tactic(trial: Trial): Counterexample | undefined;
}

export function programmeOf(reach: Reach, prng: Prng): Item[] {
  const { threadCounts, rounds, retries } = reach;
  const [fewest, few = fewest] = threadCounts;
  const most = threadCounts.at(-1)!;
  const size = Math.min(reach.size, rounds);
  const cast = (threadCount: number, seats = threadCount): Cast => ({
    threadCount,
    seated: shuffled(threadCount, prng).slice(0, seats),
  });
  const withEachArgs = (...casts: Cast[]): Omit<Item, "work" | "tactic">[] =>
    casts.flatMap((cast) => reach.args.map((_, args) => ({ cast, args })));
  const withSomeArgs = (casts: Cast[]): Omit<Item, "work" | "tactic">[] =>
    casts.map((cast, index) => ({ cast, args: index % reach.args.length }));
  const small = [...new Set([fewest, few])].map((count) => cast(count));
  const spread = Array.from({ length: most > few ? SPREAD_CASTS : 0 }, (_, index) =>
    cast(most - (index % 3), Math.min(most - 3, 2 + ((index >> 1) % (MAX_SPREAD_THREADS - 1)))),
  ).filter(({ seated }) => seated.length >= 2);

  const short = [
    ...sharing(WORK.values, withEachArgs(...small), (trial) => {
      const runs = Math.ceil((RUNS_PER_EDGE * trial.workload.edgeCount) / reach.args.length);
      return tryShortRuns(trial, RUNS_PER_CAST, Math.max(runs, trial.workload.edgeCount));
    }),
    ...sharing(WORK.seats, withSomeArgs(spread), (trial) => tryShortRuns(trial, RUNS_PER_CAST, 0)),
    ...sharing(
      WORK.threads,
      [...withSomeArgs(threadCounts.slice(2, -1).map((count) => cast(count))), ...withEachArgs(cast(most))],
      (trial) => tryShortRuns(trial, RUNS_PER_CAST * (trial.workload.cast.threadCount === most ? 2 : 0.5), 0),
    ),
    ...sharing(
      WORK.crowds,
      withEachArgs(cast(most)),
      (trial) => tryPileUps(trial) ?? tryCrowds(trial) ?? tryLastInside(trial),
    ),
  ];
  if (rounds < MIN_ROUNDS) return short;

  const duels =
    fewest > 1 && retries > 0 && rounds > 2 * retries
      ? withEachArgs(small.at(-1)!).filter((_, args, all) => args === 0 || args === all.length - 1)
      : [];
  // Code that keeps a bit or a slot for each rival may have too few of them.
  const highest = { threadCount: most, seated: small.at(-1)!.seated.map((seat) => most - 1 - seat) };
  const highDuels = duels.length > 0 && most > few ? [{ cast: highest, args: 0 }] : [];
  const hasManyKeys = reach.operations[0].hasKey && reach.keys[1] - reach.keys[0] > size;
  const holdsValues = reach.operations[0].hasValue && reach.operations.slice(1).some(({ removes }) => removes);
  return [
    ...short,
    ...sharing(WORK.sizes / 2, withEachArgs(small.at(-1)!), (trial) => {
      let failure;
      for (let left = WANDERINGS; left > 0; left--) failure ??= tryWandering(trial, size);
      return failure;
    }),
    ...sharing(WORK.rivals, duels, tryLostRaces),
    ...sharing(WORK.endless, [...duels.slice(0, 1), ...highDuels], tryEndlessRetries),
    ...sharing(WORK.collisions, hasManyKeys ? withEachArgs(small[0]) : [], (trial) => tryCollisions(trial, size)),
    ...sharing(WORK.sizes, withEachArgs(small.at(-1)!), (trial) => tryFilling(trial, size)),
    ...sharing(WORK.backlogs, holdsValues ? withEachArgs(small[0]) : [], (trial) => {
      return tryRepeats(trial, size) ?? tryFullRounds(trial, hintedRounds(trial), size);
    }),
    ...sharing(WORK.rounds, [...withEachArgs(small.at(-1)!), { cast: cast(most), args: 0 }], (trial) =>
      tryRounds(trial, Math.min(rounds, SOME_ROUNDS), true),
    ),
    ...sharing(WORK_PER_LONGEST_ROUND * rounds, [{ cast: small[0], args: 0 }], (trial) =>
      tryRelay(trial, reach.operations[0], hintedRounds(trial)),
    ),
    ...sharing(WORK_PER_LONGEST_ROUND * rounds, rounds > SOME_ROUNDS ? [{ cast: small[0], args: 0 }] : [], (trial) =>
      tryRounds(trial, rounds, false),
    ),
    // Two threads divide every power of two, so a count that they share may wrap round with no harm.
    ...sharing(WORK_PER_LONGEST_ROUND * rounds, few > fewest ? [{ cast: small.at(-1)!, args: 0 }] : [], (trial) =>
      hintedRounds(trial) > SOME_ROUNDS ? tryRounds(trial, hintedRounds(trial), true) : undefined,
    ),
    // Last, as a lap, and a real wait for a stamp, go beyond their shares.
    ...sharing(WORK.stale, duels, tryStaleWrites),
    ...sharing(WORK.pauses, duels.slice(-1), tryLaps),
  ];
}

/** For runs whose rounds are costly: they go on for long only if a constant hints at a late boundary. */
function hintedRounds({ workload: { constants, reach } }: Trial): number {
  const hints = constants.map((constant) => constant + SOME_ROUNDS).filter((hint) => hint < reach.rounds);
  return Math.min(reach.rounds, Math.max(SOME_ROUNDS, ...hints));
}

function sharing(work: number, items: Omit<Item, "work" | "tactic">[], tactic: Item["tactic"]): Item[] {
  return items.map((item) => ({ ...item, tactic, work: work / items.length }));
}

function shuffled(count: number, prng: Prng): number[] {
  const order: number[] = [];
  for (let item = 0; item < count; item++) order.splice(prng.below(item + 1), 0, item);
  return order;
}
