import type { Prng } from "../support/prng.ts";
import type { SteeredRun } from "./steered-run.ts";

/** Each run draws one of these: a call is interrupted within this many steps, if it takes that many. */
const INTERRUPTION_RANGES = [3, 6, 12, 60];
/** More would leave so many calls open at once that a history takes long to judge. */
const MAX_PAUSED = 3;
const PAUSES_PER_THREAD = 8;

/**
 * Makes all the calls that the threads have, mostly one at a time, but pauses a few half-way while others run on.
 * As in PCT, few preemptions find most bugs, and the odds of a given one do not fall with each further thread.
 */
export function scatter(run: SteeredRun, prng: Prng): void {
  const range = INTERRUPTION_RANGES[prng.below(INTERRUPTION_RANGES.length)];
  const odds = 1 + prng.below(4);
  let pausesLeft = PAUSES_PER_THREAD * run.machine.threads.length;
  const pauseAfter = (): number => (prng.below(odds) === 0 && pausesLeft-- > 0 ? 1 + prng.below(range) : Infinity);
  drive(run, prng, { pauseAfter, takesTurns: prng.below(3) === 0, leaps: prng.below(4) === 0 });
}

/** The same with no pauses. */
export function finishCalls(run: SteeredRun, prng: Prng): void {
  drive(run, prng, { pauseAfter: () => Infinity, takesTurns: false, leaps: false });
}

interface Manner {
  pauseAfter(): number;
  /** Every thread gets a call before any gets its next, so that they all pile up at a lock. */
  takesTurns: boolean;
  /** A thread that stalls uses up its spins there and then. */
  leaps: boolean;
}

function sizeOf(actors: number): number {
  let size = 0;
  for (let rest = actors; rest !== 0; rest &= rest - 1) size++;
  return size;
}

function drive(run: SteeredRun, prng: Prng, { pauseAfter, takesTurns, leaps }: Manner): void {
  let [paused, stalled, served] = [0, 0, 0];
  for (let actors; !run.isOver && (actors = run.machine.actors()) !== 0;) {
    let free = actors & ~paused & ~stalled;
    if (free === 0) {
      // Under a non-blocking property, the stalled threads must get on while the paused ones stay as they are.
      const onTheirOwn = paused === 0 ? stalled : run.mustGoOnAlone(stalled);
      if (onTheirOwn !== 0) run.settle(onTheirOwn);
      if (paused !== 0) paused ^= 1 << prng.bitOf(paused);
      stalled = 0;
      continue;
    }
    if (takesTurns && free & ~served) free &= ~served;
    else served = 0;
    const actor = prng.bitOf(free);
    served |= 1 << actor;
    const burst = run.burst(actor, sizeOf(paused) < MAX_PAUSED ? pauseAfter() : Infinity);
    if (burst === "interrupted") paused |= 1 << actor;
    else if (burst === "returned") {
      stalled = 0;
      if (paused !== 0 && prng.below(3) === 0) paused ^= 1 << prng.bitOf(paused);
    } else if (!(leaps && run.canMove(actor) && run.leap(actor))) stalled |= 1 << actor;
  }
}
