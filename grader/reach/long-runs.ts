// The shapes of long run. Most stop just short of the counts at which code tends to go wrong, to race across them.
import type { Turn } from "../runtime/scenario.ts";
import type { Counterexample } from "../search/finding.ts";
import { LongRun } from "./long-run.ts";
import type { Operation } from "./reach.ts";
import { boundaries } from "./edge-cases.ts";
import { tryStoppedRivals } from "./stopped-rivals.ts";
import { MAX_DRAINED, type Trial } from "./trial.ts";
import { within } from "./workload.ts";

/** Races begin this many operations short of a boundary. */
const RUN_UP = [1, 2];
/** At each point. There are more at the boundaries of a byte and beyond, which no short run crosses. */
const RACES = { near: 4, far: 12 };
const [NEAR, FAR] = [16, 100];
/** Of the work for races, the rest is for code that runs only now and then. */
const RACING_SHARE = 0.5;
const CHURNING_SHARE = 0.2;
/** Operations that races and their inspection may add, and that a run therefore stops short by. */
const MARGIN = 40;
/** Rounds that differ in their values. A prime, so that a value that stays behind in a ring is not the next one due. */
const ROUNDS_PER_CYCLE = 7;
/** Rounds that leave more and more in the object are stopped once the specification has grown by this many words. */
const MAX_GROWTH = 500;
const MAX_BACKLOG = 100;
/** Around each telling size of a full structure, this many keys get this many random operations. */
const [CHURNED_KEYS, CHURNS] = [5, 60];
const MAX_CHURNED_PLACES = 4;
/** Tables mostly have a power of two of buckets, or a small multiple of one. */
const COLLIDING_STRIDE = 3 * 5 * 2 ** 9;
const MAX_COLLISIONS = 100;
const STREAKS = [1, 1, 1, 2, 2, 3, 5, 9, 20, 70];

function racingPoints({ workload, run }: Trial, most: number): Set<number> {
  const sizes = run.machine.scenario.args.filter((value) => typeof value === "number");
  const counts = boundaries([...workload.constants, ...sizes], most - MARGIN);
  return new Set([...counts].flatMap((count) => RUN_UP.map((distance) => count - distance)));
}

/** Every operation in turn, round after round, so that counters and positions grow while the object stays small. */
export function tryRounds(trial: Trial, rounds: number, changesThreads: boolean): Counterexample | undefined {
  const { workload } = trial;
  const long = new LongRun(trial);
  const points = racingPoints(trial, rounds);
  workload.renew();
  const cycle: Turn[][] = [];
  for (let round = 0; round < rounds - MARGIN && long.goesOn; round++) {
    if (points.has(round)) long.race(round < FAR ? RACES.near : RACES.far, RACING_SHARE / points.size);
    if (round >= ROUNDS_PER_CYCLE) {
      for (const turn of cycle[round % ROUNDS_PER_CYCLE]) if (long.goesOn) long.perform(turn);
    } else cycle.push(playRound(trial, long, changesThreads));
    if (!long.isAtRest || long.growth > MAX_GROWTH) break;
    if (round >= NEAR && (round + 1) % ROUNDS_PER_CYCLE === 0 && long.hasComeFullCircle()) break;
  }
  return long.failure;
}

/**
 * The same rounds on an object that is kept full. A position that jumps as it wraps round does harm only if there are
 * values on both sides of the jump.
 */
export function tryFullRounds(trial: Trial, rounds: number, size: number): Counterexample | undefined {
  const { workload } = trial;
  const long = new LongRun(trial);
  workload.renew();
  long.fill(workload.reach.operations[0], Math.min(size - 1, MAX_BACKLOG));
  const cycle: Turn[][] = [];
  for (let round = 0; round < rounds && long.goesOn && long.isAtRest && long.growth <= MAX_GROWTH; round++) {
    if (round < ROUNDS_PER_CYCLE) cycle.push(playRound(trial, long, false));
    else for (const turn of cycle[round % ROUNDS_PER_CYCLE]) if (long.goesOn) long.perform(turn);
    if ((round + 1) % ROUNDS_PER_CYCLE === 0 && long.goesOn && long.hasComeFullCircle(true)) break;
  }
  return long.failure;
}

/** Fills a structure with one value over and over, and empties it. */
export function tryRepeats(trial: Trial, size: number): Counterexample | undefined {
  const { workload } = trial;
  const { operations } = workload.reach;
  const long = new LongRun(trial);
  workload.renew();
  const held = long.fill(operations[0], size, { v: workload.anyValue() });
  long.fill(
    operations.find(({ removes }) => removes)!,
    held + 1,
  );
  return long.failure;
}

/** Fills a structure with keys that fall into one bucket, and makes every operation without a key after each. */
export function tryCollisions(trial: Trial, size: number): Counterexample | undefined {
  const { reach } = trial.workload;
  const [first, ...others] = reach.operations;
  const long = new LongRun(trial);
  const performWith = (operation: Operation, index: number): void => {
    const turn = long.goesOn && long.turnFor(operation, false, { k: within(reach.keys, index * COLLIDING_STRIDE) });
    if (turn) long.perform(turn);
  };
  const keys = Math.min(size, MAX_COLLISIONS);
  trial.workload.renew();
  for (let index = 0; index < keys; index++)
    for (const operation of [first, ...others.filter(({ hasKey }) => !hasKey)]) performWith(operation, index);
  for (const operation of others.toReversed()) for (let index = 0; index < keys; index++) performWith(operation, index);
  return long.failure;
}

/** Each operation once, and then more of them until no call is left waiting, as a barrier needs. */
function playRound({ workload }: Trial, long: LongRun, changesThreads: boolean): Turn[] {
  const { operations } = workload.reach;
  const k = workload.pick(workload.keys);
  const turns: Turn[] = [];
  const most = operations.length * (workload.threads.length + 1);
  for (let index = 0; index < most && long.goesOn && (index < operations.length || !long.isAtRest); index++) {
    const turn = long.turnFor(operations[index % operations.length], changesThreads, { k });
    if (!turn) continue;
    turns.push(turn);
    long.perform(turn);
  }
  return turns;
}

/**
 * Two threads hand a lock to and fro, each asking again before the other lets go. It is never free, so numbers that
 * grow only under contention, as the bakery's tickets do, keep growing.
 */
export function tryRelay(trial: Trial, operation: Operation, rounds: number): Counterexample | undefined {
  const { workload } = trial;
  const pair = workload.threads.filter((thread) => workload.reach.operationsOf(thread).includes(operation)).slice(0, 2);
  workload.renew();
  const legs = pair.map((thread) => {
    const [first, ...rest] = workload.draw(operation, thread);
    return { enter: { thread, calls: [first] }, leave: { thread, calls: rest } };
  });
  if (legs.length < 2 || legs[0].leave.calls.length === 0) return undefined;
  const long = new LongRun(trial);
  for (let leg = 0; leg < rounds && long.goesOn; leg++) {
    const [next, holder] = [legs[leg % 2], legs[(leg + 1) % 2]];
    long.unfinished = leg > 0 ? [holder.leave, next.leave] : [next.leave];
    long.perform(next.enter);
    long.unfinished = [next.leave];
    if (leg > 0 && long.goesOn) long.perform(holder.leave);
    if (leg % 2 === 0 && long.goesOn && long.hasComeFullCircle()) break;
  }
  return long.failure;
}

/** The first operation over and over, which fills a structure, and then each of the others, which empty it. */
export function tryFilling(trial: Trial, size: number): Counterexample | undefined {
  const { workload } = trial;
  const [first, ...others] = workload.reach.operations;
  const long = new LongRun(trial);
  const points = racingPoints(trial, size);
  const keyAt = (index: number): number => within(workload.reach.keys, index);
  workload.renew();
  let held = 0;
  for (const operation of [first, ...others.toReversed()]) {
    for (let index = 0; index < size && long.goesOn; index++) {
      workload.keys = [index, index + 1, index + 2, index >> 1, index - 1].map(keyAt);
      if (points.has(held))
        long.race(RACES.near, RACING_SHARE / points.size / 2, operation, held > MAX_DRAINED ? 0 : held);
      const turn = long.goesOn && long.turnFor(operation, false, { k: keyAt(index) });
      if (!turn) break;
      long.perform(turn);
      held = operation === first ? index + 1 : size - index - 1;
    }
    if (operation === first && first.hasKey) churn(trial, long, held);
  }
  return long.failure;
}

/** Keeps changing a few neighbouring keys of a full structure: the last ones, and those as far in as a constant hints at. */
function churn(trial: Trial, long: LongRun, held: number): void {
  const { workload } = trial;
  const { constants, reach } = workload;
  const places = [...constants.filter((constant) => constant > NEAR && constant < held), held - CHURNED_KEYS];
  for (const place of places.slice(-MAX_CHURNED_PLACES)) {
    workload.keys = Array.from({ length: CHURNED_KEYS }, (_, index) => within(reach.keys, place - 2 + index));
    long.branch(CHURNING_SHARE / MAX_CHURNED_PLACES, (...from) => tryStoppedRivals(trial, ...from));
    for (let left = CHURNS; left > 0 && long.goesOn; left--) {
      const turn = long.turnFor(workload.pick(reach.operations), true, {});
      if (turn) long.perform(turn);
    }
    long.race(RACES.far, CHURNING_SHARE / MAX_CHURNED_PLACES);
  }
}

/** Random streaks of operations, by random threads, with values and keys from the whole range. */
export function tryWandering(trial: Trial, length: number): Counterexample | undefined {
  const { workload } = trial;
  const { prng, reach } = workload;
  const long = new LongRun(trial);
  const keys: number[] = [];
  workload.renew();
  for (let made = 0; made < length && long.goesOn;) {
    const operation = workload.pick(reach.operations);
    // Streaks get longer as the run goes on, so that a short failure is found first.
    for (let left = Math.min(workload.pick(STREAKS), 3 + made); left > 0 && made++ < length && long.goesOn; left--) {
      if (keys.length === 0 || prng.below(3) === 0) keys.push(workload.anyKey());
      const turn = long.turnFor(operation, true, { v: workload.anyValue(), k: workload.pick(keys) });
      if (turn) long.perform(turn);
    }
    workload.keys = workload.keys.map(() => workload.pick(keys));
    if (made < length - MARGIN && prng.below(4) === 0) long.race(1, RACING_SHARE);
  }
  return long.failure;
}
