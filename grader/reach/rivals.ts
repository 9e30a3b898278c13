// One call, the victim, is slow. Another thread, its rival, makes whole calls between the victim's steps, without end.
import type { Call } from "../runtime/value.ts";
import type { Counterexample } from "../search/finding.ts";
import { finishCalls } from "../search/scatter.ts";
import { canRepeat } from "./cycles-of-calls.ts";
import type { Trial } from "./trial.ts";

const ATTEMPTS = 150;
/** A victim that has come back to one place this often is in a loop that the rival can keep going. */
const LOOPING = 24;
const MAX_OPENING = 3;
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

class Duel {
  readonly victim: number;
  readonly rival: number;
  /** The operations that the rival repeats. */
  readonly cycle: Call[][] = [];
  private operations = 0;

  constructor(readonly trial: Trial) {
    const { workload } = trial;
    const { prng, reach, threads } = workload;
    this.victim = workload.pick(threads);
    this.rival = workload.pick(threads.filter((thread) => thread !== this.victim));
    const chosen = reach.operationsOf(this.rival).filter(() => prng.below(4) > 0);
    const k = workload.pick(workload.keys);
    // Two rounds, so that the same value is not written twice in a row. Some cycles go two deep: in, in, out, out.
    const both = prng.below(3) === 0 ? chosen.flatMap((operation) => [operation, operation]) : [...chosen, ...chosen];
    for (const operation of both) this.cycle.push(workload.draw(operation, this.rival, { k }));
  }

  get isPossible(): boolean {
    const turns = this.cycle.map((calls) => ({ thread: this.rival, calls }));
    return turns.length > 0 && canRepeat(this.trial.cold.specification, turns);
  }

  /** Puts a little into the object, starts the rival at some point of its cycle, and gives the victim its operation. */
  open(): void {
    const { run, workload } = this.trial;
    const { victim } = this;
    const { prng, reach } = workload;
    const [first] = reach.operationsOf(victim);
    for (let left = prng.below(MAX_OPENING); left > 0; left--) {
      run.give(victim, workload.draw(first, victim));
      while (run.burst(victim) === "returned");
    }
    for (let left = prng.below(MAX_OPENING); left > 0; left--) this.rivalCall();
    run.give(victim, workload.drawAny(victim));
  }

  /** False if the call does not get to its end, as when the victim holds a lock. */
  rivalCall(): boolean {
    const { run } = this.trial;
    const { rival, cycle } = this;
    if (run.isOver) return false;
    if (!run.canMove(rival)) run.give(rival, cycle[this.operations++ % cycle.length]);
    if (run.burst(rival) === "returned") return true;
    return run.search.question.property.isNonBlocking === true && run.settle(1 << rival);
  }

  /** For a victim that waits. */
  release(): void {
    if (!this.rivalCall()) this.trial.run.settle((1 << this.victim) | (1 << this.rival));
  }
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
