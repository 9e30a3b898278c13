import type { Counterexample } from "../search/finding.ts";
import { Duel, MAX_OPENING } from "./duel.ts";
import type { Trial } from "./trial.ts";

const ATTEMPTS = 500;
/** A victim that has come back to one place this often is in a loop that the rivals can keep going. */
const LOOPING = 24;
/** A victim that has taken this many steps undisturbed is waiting. */
const WAITING_STEPS = 32;
const MAX_PLACES = 8;

/** Makes a call lose the same race again and again, for as long as it retries. */
export function tryLostRaces(trial: Trial): Counterexample | undefined {
  const endless = new Set<string>();
  for (let attempt = 0; attempt < ATTEMPTS && trial.hasWorkLeft && trial.workload.threads.length > 1; attempt++) {
    trial.workload.renew();
    const duel = new Duel(trial);
    if (duel.cycle.length === 0) continue;
    const failure = trial.attempt(trial.cold, () => {
      duel.open();
      keepBeating(duel, endless);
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
      const calls = isFree ? prng.below(3) : plan.size === onlyAt ? workload.pick([1, 2, duel.roundLength]) : 0;
      plan.set(place, { calls, visits: 0 });
    }
    const entry = plan.get(place)!;
    if (entry.calls > 0) [mostVisits, undisturbed] = [Math.max(mostVisits, ++entry.visits), 0];
    if (mostVisits === LOOPING)
      loop ??= `${new Set(duel.cycle.map(({ thread }) => thread)).size} ${[...plan.keys()].sort()}`;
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
