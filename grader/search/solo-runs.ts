import { bufferOf, withChoice } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import { WordTable } from "../support/word-table.ts";
import type { Limits } from "./question.ts";
import { ENDLESS_STEPS } from "./repeat-loop.ts";
import type { Runner } from "./runner.ts";

/** A thread that is left alone for this many states without repeating one is run on, with no states saved. */
const MAX_SOLO_STATES = 64;
const STEPS_PER_COLLECTION = 4096;
/** The most steps in one turn of a waiting loop that writes. */
const MAX_TURN = 64;

/** A `quiet` wait changes no shared memory, and may end in sleep. A `writing` one is a loop that may write anything. */
type Wait = "quiet" | "writing";

/** Runs one thread while the others stand still. It leaves the machine in whatever state that reaches. */
export class SoloRuns {
  /** Places in the code from which a thread has been seen to wait endlessly while its numbers grew. */
  private readonly growingWaits: Record<Wait, Set<number>> = { quiet: new Set(), writing: new Set() };
  /** A solo run depends only on the memory and on its thread, so each such pair is tried once for a writing wait. */
  private readonly starts = new WordTable();
  private readonly waitsFromStart: boolean[] = [];

  constructor(
    private readonly runner: Runner,
    private readonly limits: Limits,
  ) {}

  /** Whether the thread sleeps, or is in a loop that it would never leave, whatever it writes there. */
  hasToWait(thread: number, restore: () => void): boolean {
    restore();
    if (this.waitsQuietly(thread)) return true;
    restore();
    const { codec } = this.runner.machine;
    codec.save(thread, ~(1 << thread));
    return (this.waitsFromStart[this.starts.add(codec.out, 0, codec.size)] ??= this.waitsWriting(thread, restore));
  }

  private waitsWriting(thread: number, restore: () => void): boolean {
    if (!this.isInSteadyLoop(thread)) return false;
    restore();
    return this.waits(thread, "writing");
  }

  /** Whether, left alone, the thread would neither return nor change shared memory. */
  waitsQuietly(thread: number): boolean {
    return !(this.runner.machine.actors() & (1 << bufferOf(thread))) && this.waits(thread, "quiet");
  }

  /**
   * Whether its next turns all pass the same places, and change memory at the same ones. That leaves out a thread that
   * is still in its doorway: it will end up waiting too, but has yet to make the write that puts it in the queue.
   */
  private isInSteadyLoop(thread: number): boolean {
    const { runner } = this;
    const start = runner.machine.placeOf(thread);
    const places: number[] = [];
    const changes: boolean[] = [];
    while (places.length < 3 * MAX_TURN) {
      const { outcome, returned, changesMemory } = runner.move(thread);
      if (outcome !== "moved" || returned) return false;
      places.push(runner.machine.placeOf(thread));
      changes.push(changesMemory);
      if (places.length === MAX_TURN && !places.includes(start)) return false;
    }
    const repeatsEvery = (turn: number): boolean =>
      places.every((place, at) => at < turn || (place === places[at - turn] && changes[at] === changes[at - turn]));
    return places.some((place, at) => at < MAX_TURN && place === start && repeatsEvery(at + 1));
  }

  /** Whether the wait goes on for ever, whatever `randomInt` gives. */
  private waits(thread: number, wait: Wait): boolean {
    const { runner } = this;
    const { codec } = runner.machine;
    const place = runner.machine.placeOf(thread);
    const states = [codec.snapshot()];
    const seen = new Set<string>();
    for (const state of states) {
      if (states.length > MAX_SOLO_STATES) return this.waitsEndlessly(thread, wait, place);
      for (let choice = 0, choices = 1; choice < choices; choice++) {
        codec.restore(state);
        const step = runner.move(withChoice(thread, choice));
        if (ends(wait, step)) return false;
        if (step.outcome === "asleep") break;
        choices = step.choices;
        const next = codec.snapshot();
        if (seen.size < seen.add(next.join()).size) states.push(next);
      }
    }
    return true;
  }

  private waitsEndlessly(thread: number, wait: Wait, place: number): boolean {
    const { runner } = this;
    if (this.growingWaits[wait].has(place) && this.limits.guessesWaits) return true;
    for (let steps = 1; steps <= ENDLESS_STEPS; steps++) {
      const step = runner.move(withChoice(thread, steps & 31));
      if (ends(wait, step)) return false;
      if (step.outcome === "asleep") break;
      if (steps % STEPS_PER_COLLECTION === 0) runner.machine.codec.collectGarbage();
    }
    this.growingWaits[wait].add(place);
    return true;
  }
}

function ends(wait: Wait, { outcome, returned, changesMemory }: Step): boolean {
  if (outcome === "asleep") return wait === "writing";
  return outcome !== "moved" || returned || (changesMemory && wait === "quiet");
}
