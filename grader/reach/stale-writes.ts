// A stamp that wraps round lets a stale compare-and-set succeed, but only after thousands of calls, and it does harm only
// if a few calls before those were just right. So the stamp is first put back by hand. That is no real run, but it is
// short, and shows which openings are worth the real wait.
import { isInteger } from "../runtime/words.ts";
import type { Counterexample } from "../search/finding.ts";
import { Duel, MAX_OPENING } from "./duel.ts";
import type { Trial } from "./trial.ts";

const ATTEMPTS = 1500;
/** Attempts in which no stamp turns up, after which there is taken to be none. */
const ATTEMPTS_WITHOUT_STAMP = 100;
const MAX_REAL_WAITS = 4;
const MAX_STEPS = 32;
/** Without a constant that hints at a longer one, a stamp is given this many changes to come round. */
const SHORT_PERIOD = 1024;
const MAX_BITS = 16;
const CALLS_PER_CHANGE = 3;
const WORK_PER_CALL = 600;

export function tryStaleWrites(trial: Trial): Counterexample | undefined {
  const { run, workload, cold } = trial;
  const { prng, constants, reach, threads } = workload;
  const hints = constants.map((constant) => (constant <= MAX_BITS ? 2 ** constant : constant));
  const period = Math.max(SHORT_PERIOD, ...hints.filter((hint) => hint <= 2 ** MAX_BITS));
  const mostCalls = CALLS_PER_CHANGE * Math.min(period, reach.rounds);
  const firstSeed = prng.below(2 ** 30);
  let [stamps, realWaits] = [0, 0];
  /** The positions of stamps that have had their real wait, and did not come round. */
  const unbounded = new Set<number>();
  for (let attempt = 0; attempt < (stamps > 0 ? ATTEMPTS : ATTEMPTS_WITHOUT_STAMP); attempt++) {
    if (!trial.hasWorkLeft || realWaits === MAX_REAL_WAITS || threads.length < 2) break;
    const tactic = (wait: (duel: Duel, seen: Seen) => boolean) => (): void => {
      prng.reseed(firstSeed + attempt);
      workload.renew();
      const duel = new Duel(trial);
      const seen = duel.cycle.length > 0 && holdBeforeWrite(duel);
      if (!seen || seen.some(({ position }) => unbounded.has(position)) || !wait(duel, seen)) return run.drop();
      // The real run must end as the forged one did, however many numbers its wait has drawn.
      prng.reseed(firstSeed + attempt);
      run.burst(duel.victim);
      // A node that is both free and in use does harm only once it has been handed out again.
      const [adding] = reach.operations;
      const adder = threads.find((thread) => !run.canMove(thread) && reach.operationsOf(thread).includes(adding));
      if (adder !== undefined && attempt % 2 === 0) duel.perform(adder, adding);
      trial.inspect(2 * MAX_OPENING + 2);
    };
    if (
      !run.steer(
        cold,
        tactic((duel, seen) => forgeStamps(duel, seen) && ++stamps > 0),
      )
    )
      continue;
    realWaits++;
    const { maxWork, runner } = run;
    const { work } = runner;
    run.maxWork = work + WORK_PER_CALL * mostCalls;
    const failure = trial.attempt(
      cold,
      tactic((duel, seen) => {
        const { turns } = duel;
        const isBack = awaitStamps(duel, seen, mostCalls);
        if (!isBack && duel.turns - turns >= mostCalls) for (const { position } of seen) unbounded.add(position);
        return isBack;
      }),
    );
    if (failure) return failure;
    run.maxWork = maxWork + runner.work - work;
  }
  return undefined;
}

/** The words that the victim's write will compare, each with what it holds while that write would succeed. */
type Seen = { position: number; word: number }[];

/** Stops the victim just before one of its writes, and lets the rivals shuffle the object, one of them with a pause. */
function holdBeforeWrite(duel: Duel): Seen | undefined {
  const { victim, rivals, trial } = duel;
  const { run, workload } = trial;
  const { prng, reach } = workload;
  duel.open();
  let positions: number[] | null = null;
  for (let writes = 1 + prng.below(2), steps = 0; writes > 0 && steps < MAX_STEPS && run.canMove(victim); steps++) {
    run.advance(victim);
    positions = run.canMove(victim) ? run.nextWrite(victim) : null;
    if (positions) writes--;
  }
  if (!positions) return undefined;
  const seen = positions.map((position) => ({ position, word: run.machine.runtime.words[position] }));

  const [paused, other = paused] = prng.below(2) ? rivals : rivals.toReversed();
  const shuffle = (): void => {
    for (let left = prng.below(3); left > 0; left--) duel.perform(other, workload.pick(reach.operationsOf(other)));
  };
  run.give(paused, workload.drawAny(paused));
  run.burst(paused, 1 + prng.below(6));
  shuffle();
  run.runAlone(paused);
  shuffle();
  return seen;
}

/** Goes round the cycle until only integers differ from what the victim saw, and puts those back. */
function forgeStamps(duel: Duel, seen: Seen): boolean {
  const { runtime } = duel.trial.run.machine;
  for (let calls = 0; calls <= duel.cycle.length; calls++) {
    const changed = seen.filter(({ position, word }) => runtime.words[position] !== word);
    if (
      changed.length > 0 &&
      changed.every(({ position, word }) => isInteger(word) && isInteger(runtime.words[position]))
    ) {
      for (const { position, word } of changed) runtime.words[position] = word;
      return true;
    }
    if (!duel.rivalCall()) break;
  }
  return false;
}

function awaitStamps(duel: Duel, seen: Seen, mostCalls: number): boolean {
  const { runtime } = duel.trial.run.machine;
  for (let calls = 0, hasChanged = false, wordsBefore = ""; calls < mostCalls; calls++) {
    const isBack = seen.every(({ position, word }) => runtime.words[position] === word);
    if (isBack && hasChanged) return true;
    hasChanged ||= !isBack;
    // The rivals may soon have nothing left to change, as when they only take values out.
    if (calls % duel.cycle.length === 0) {
      const words = seen.map(({ position }) => runtime.words[position]).join();
      if (words === wordsBefore) break;
      wordsBefore = words;
    }
    if (!duel.rivalCall()) break;
  }
  return false;
}
