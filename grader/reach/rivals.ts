// Two ways in which a rival can do the most harm to a slow call.
import type { Counterexample } from "../search/finding.ts";
import { finishCalls } from "../search/scatter.ts";
import { Duel, MAX_OPENING } from "./duel.ts";
import type { Trial } from "./trial.ts";

const ATTEMPTS = 150;
/** A victim that has come back to one place this often is in a loop that the rival can keep going. */
const LOOPING = 24;
/** A victim that has taken this many steps undisturbed is waiting. */
const WAITING_STEPS = 32;
const MAX_PLACES = 8;
/** The most calls of a rival while a victim stands still. */
const MAX_STALE_CALLS = 9000;

/** Makes a call lose the same race again and again, for as long as it retries. */
export function tryLostRaces(trial: Trial): Counterexample | undefined {
  const endless = new Set<string>();
  return tryDuels(trial, (duel) => keepBeating(duel, endless));
}

/** Stops a call just before a write, until a stamp or a position has come round to what the call last saw. */
export function tryStaleWrites(trial: Trial): Counterexample | undefined {
  const { constants, reach } = trial.workload;
  const period = Math.max(reach.retries / 2, ...constants.filter((constant) => 2 * constant < MAX_STALE_CALLS));
  return tryDuels(trial, (duel) => outlast(duel, 2 * period + LOOPING));
}

function tryDuels(trial: Trial, tactic: (duel: Duel) => void): Counterexample | undefined {
  if (trial.workload.threads.length < 2) return undefined;
  for (let attempt = 0; attempt < ATTEMPTS && trial.hasWorkLeft; attempt++) {
    trial.workload.renew();
    const duel = new Duel(trial);
    if (!duel.isPossible) continue;
    const failure = trial.attempt(trial.cold, () => {
      duel.open();
      tactic(duel);
      trial.inspect(2 * MAX_OPENING + 2);
    });
    if (failure) return failure;
  }
  return undefined;
}

/**
 * Each place in the victim's code gets a number of rival calls to be made before it, at random. Most such plans let the
 * victim through at once, and cost little. One that beats it twice beats it for ever, as both then go round in circles.
 */
function keepBeating(duel: Duel, endless: Set<string>): void {
  const { trial, victim } = duel;
  const { run, workload } = trial;
  const { prng, reach } = workload;
  const onlyAt = prng.below(3) === 0 ? null : 1 + prng.below(1 + prng.below(MAX_PLACES));
  const plan = new Map<number, { calls: number; visits: number }>();
  let loop: string | undefined;
  for (let undisturbed = 0, mostVisits = 0; run.canMove(victim);) {
    const place = run.machine.codePlaceOf(victim);
    if (!plan.has(place)) {
      // What the victim does once it has given up is worth racing with, whatever the plan was.
      const isFree = onlyAt === null || mostVisits > 2;
      const calls = isFree ? prng.below(3) : plan.size === onlyAt ? 1 + prng.below(2) : 0;
      plan.set(place, { calls, visits: 0 });
    }
    const entry = plan.get(place)!;
    if (entry.calls > 0) [mostVisits, undisturbed] = [Math.max(mostVisits, ++entry.visits), 0];
    if (mostVisits === LOOPING) loop ??= [...plan.keys()].sort().join();
    if (mostVisits > reach.retries + LOOPING || (loop && endless.has(loop))) return void endless.add(loop!);

    for (let left = entry.calls; left > 0 && duel.rivalCall(); left--);
    if (!run.canMove(victim)) return;
    const { outcome } = run.advance(victim);
    if (outcome === "moved" && ++undisturbed < WAITING_STEPS) continue;
    if (!run.canMove(victim)) return;
    if (outcome === "asleep" || !run.leap(victim)) duel.release();
    undisturbed = 0;
    if (++entry.visits > 2 * reach.retries + LOOPING) return;
  }
}

function outlast(duel: Duel, mostCalls: number): void {
  const { trial, victim } = duel;
  const { run, workload } = trial;
  const { prng } = workload;
  for (let writes = 1 + prng.below(3), steps = 0; run.canMove(victim) && steps < WAITING_STEPS; steps++) {
    if (steps > 0 && run.isAboutToWrite(victim) && --writes === 0) break;
    run.advance(victim);
  }
  if (!run.canMove(victim)) return;
  // A few other calls first, so that the write can succeed again although what it was worked out from has changed.
  for (let left = prng.below(2 * MAX_OPENING); left > 0 && !run.canMove(duel.rival); left--) {
    run.give(duel.rival, workload.drawAny(duel.rival));
    while (run.burst(duel.rival) === "returned");
  }
  for (let calls = 0; calls < mostCalls && !run.isOver && !run.isAboutToWrite(victim) && duel.rivalCall(); calls++);
  if (run.canMove(victim)) run.burst(victim);
  finishCalls(run, prng);
}
