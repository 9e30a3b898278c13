import { bufferOf, withChoice } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import type { Limits } from "./question.ts";
import { ENDLESS_STEPS } from "./repeat-loop.ts";
import type { Runner } from "./runner.ts";

/** A thread that is left alone for this many states without repeating one is run on, with no states saved. */
const MAX_SOLO_STATES = 64;
const STEPS_PER_COLLECTION = 4096;

/** Runs one thread while the others stand still. It leaves the machine in whatever state that reaches. */
export class SoloRuns {
  /** Places in the code from which a thread has been seen to wait endlessly while its numbers grew. */
  private readonly growingWaits = new Set<number>();

  constructor(
    private readonly runner: Runner,
    private readonly limits: Limits,
  ) {}

  /** Whether, left alone, the thread would neither return nor change shared memory, whatever `randomInt` gives. */
  hasToWait(thread: number): boolean {
    const { runner } = this;
    const { machine } = runner;
    const { codec } = machine;
    if (machine.actors() & (1 << bufferOf(thread))) return false;
    const place = machine.placeOf(thread);
    const states = [codec.snapshot()];
    const seen = new Set<string>();
    for (const state of states) {
      if (states.length > MAX_SOLO_STATES) return this.waitsEndlessly(thread, place);
      for (let choice = 0, choices = 1; choice < choices; choice++) {
        codec.restore(state);
        const step = runner.move(withChoice(thread, choice));
        if (step.outcome === "asleep") break;
        if (endsWait(step)) return false;
        choices = step.choices;
        const next = codec.snapshot();
        if (seen.size < seen.add(next.join()).size) states.push(next);
      }
    }
    return true;
  }

  private waitsEndlessly(thread: number, place: number): boolean {
    const { runner } = this;
    if (this.growingWaits.has(place) && this.limits.guessesWaits) return true;
    for (let steps = 1; steps <= ENDLESS_STEPS; steps++) {
      const step = runner.move(withChoice(thread, steps & 31));
      if (step.outcome === "asleep") break;
      if (endsWait(step)) return false;
      if (steps % STEPS_PER_COLLECTION === 0) runner.machine.codec.collectGarbage();
    }
    this.growingWaits.add(place);
    return true;
  }
}

function endsWait({ outcome, returned, changesMemory }: Step): boolean {
  return outcome !== "moved" || returned || changesMemory;
}
