import type { Counterexample } from "../search/finding.ts";
import { Duel, MAX_OPENING } from "./duel.ts";
import type { Trial } from "./trial.ts";

const ATTEMPTS = 1200;
export const SHORT_HOLD = 64;
/** Of the work, for the short duels. */
const SHORT_SHARE = 0.3;
const MAX_DUELS_PER_LOOP = 24;
/** A victim that has come back to one place this often is in a loop that the rivals can keep going. */
const LOOPING = 12;
/** A victim that has taken this many steps undisturbed is waiting. */
const WAITING_STEPS = 32;
const MAX_PLACES = 8;

/**
 * Makes a call lose the same race again and again, for as long as it retries. Most duels show nothing, so all are first
 * kept short, and only those of each loop in which the victim could be held are then run to the full length.
 */
export function tryLostRaces(trial: Trial): Counterexample | undefined {
  const { workload, run, cold } = trial;
  const { prng, reach, threads } = workload;
  /** By loop: the seeds of duels that kept the victim in it. */
  const holds = new Map<string, number[]>();
  /** By seed: the lower, the sooner its duel is run to the full length. */
  const ranks = new Map<number, number>();
  /** `isWorthJudging` hears of a loop that the victim is still in at the end. */
  function fight(seed: number, retries: number, isWorthJudging: (loop: string) => boolean): Counterexample | undefined {
    prng.reseed(seed);
    workload.renew();
    const duel = new Duel(trial);
    if (duel.cycle.length === 0) return undefined;
    ranks.set(seed, duel.onlyRemoves ? Number.MAX_VALUE : duel.roundLength);
    return trial.attempt(cold, () => {
      duel.open();
      const isKnown = (loop: string): boolean => retries <= SHORT_HOLD && holds.has(loop);
      const loop = keepBeating(duel, retries, { isKnown });
      if (loop !== undefined && !isKnown(loop)) duel.stopRivals();
      if (loop === undefined || isWorthJudging(loop)) trial.inspect(2 * MAX_OPENING + 2);
      else if (!run.isOver) run.drop();
    });
  }

  const firstSeed = prng.below(2 ** 30);
  const enough = run.runner.work + SHORT_SHARE * (run.maxWork - run.runner.work);
  for (let seed = firstSeed; seed < firstSeed + ATTEMPTS && run.runner.work < enough && threads.length > 1; seed++) {
    const note = (loop: string): boolean => holds.set(loop, [...(holds.get(loop) ?? []), seed]).get(loop)!.length === 1;
    const failure = fight(seed, Math.min(SHORT_HOLD, reach.retries), note);
    if (failure) return failure;
  }
  // Short rounds come first, as they make a trace that is easier to follow. Rivals that only take values out
  // come last, as they soon run out.
  const byRank = (first: number, second: number): number => ranks.get(first)! - ranks.get(second)!;
  const loops = [...holds].map(([loop, seeds]) => ({ loop, seeds: seeds.sort(byRank) }));
  loops.sort((first, second) => byRank(first.seeds[0], second.seeds[0]));
  // A victim that gives up in the end may do no harm in one duel, so its loop gets the others too.
  for (let index = 0; index < MAX_DUELS_PER_LOOP && reach.retries > SHORT_HOLD; index++) {
    for (const { loop, seeds } of loops.filter(({ loop }) => holds.has(loop))) {
      const neverGivesUp = (): boolean => !holds.delete(loop);
      const failure = trial.hasWorkLeft && index < seeds.length && fight(seeds[index], reach.retries, neverGivesUp);
      if (failure) return failure;
    }
  }
  return undefined;
}

interface Onlooker {
  /** Whether the victim has been held in this loop before, so that the duel can stop. */
  isKnown?(loop: string): boolean;
  beforeStep?(): void;
}

/**
 * Each place in the victim's code gets a number of rival calls to be made before it, at random. Most such plans let the
 * victim through at once, and cost little. One that beats it twice beats it for ever, as both then go round in circles.
 * Gives a name for the victim's loop if it is still in it at the end.
 */
export function keepBeating(duel: Duel, retries: number, { isKnown, beforeStep }: Onlooker): string | undefined {
  const { trial, victim } = duel;
  const { run, workload } = trial;
  const { prng } = workload;
  const onlyAt = prng.below(3) === 0 ? null : 1 + prng.below(1 + prng.below(MAX_PLACES));
  // In place of a plan, the rivals may look ahead: before each write, they go on until it would fail.
  const looksAhead = prng.below(3) === 0;
  const plan = new Map<number, { calls: number; visits: number }>();
  const callsAt = new Map<string, number>();
  let loop: string | undefined;
  for (let undisturbed = 0, mostVisits = 0; run.canMove(victim);) {
    const place = run.machine.codePlaceOf(victim);
    if (!plan.has(place)) {
      // What the victim does once it has given up is worth racing with, whatever the plan was.
      const isFree = onlyAt === null || mostVisits > 2;
      const calls = isFree ? prng.below(3) : plan.size === onlyAt ? workload.pick([1, 2, duel.roundLength]) : 0;
      plan.set(place, { calls, visits: 0 });
    }
    const entry = plan.get(place)!;
    // Looking ahead copies the heap, which keeps growing, so a long duel does what was done at this point before.
    const moment = looksAhead ? `${place} ${duel.turns % duel.cycle.length}` : "";
    const learnt = mostVisits > SHORT_HOLD ? callsAt.get(moment) : undefined;
    const looksNow = looksAhead && learnt === undefined;
    if (looksNow) entry.calls = run.machine.pending() & (1 << victim) && run.nextWrite(victim) ? duel.roundLength : 0;
    else entry.calls = learnt ?? entry.calls;
    if (entry.calls > 0) [mostVisits, undisturbed] = [Math.max(mostVisits, ++entry.visits), 0];
    if (mostVisits === LOOPING)
      loop ??= `${new Set(duel.cycle.map(({ thread }) => thread)).size} ${[...plan.keys()].sort()}`;
    if (mostVisits > retries + LOOPING || (loop && isKnown?.(loop))) return loop;

    let calls = 0;
    while (calls < entry.calls && duel.rivalCall() && !run.isOver) {
      calls++;
      if (looksNow && !run.nextWrite(victim)) break;
    }
    if (looksNow) callsAt.set(moment, calls);
    if (!run.canMove(victim)) return undefined;
    beforeStep?.();
    const { outcome } = run.advance(victim);
    if (outcome === "moved" && ++undisturbed < WAITING_STEPS) continue;
    if (!run.canMove(victim)) return undefined;
    if (outcome === "asleep" || !run.leap(victim)) duel.release();
    undisturbed = 0;
    if (++entry.visits > 2 * retries + LOOPING) return undefined;
  }
  return undefined;
}
