import { bufferOf, withChoice } from "../machine/move.ts";
import { Recurrence } from "../machine/recurrence.ts";
import type { Step } from "../machine/step.ts";
import type { Image } from "../runtime/image.ts";
import { WordTable } from "../support/word-table.ts";
import type { Limits } from "./question.ts";
import { ENDLESS_STEPS } from "./repeat-loop.ts";
import type { Runner } from "./runner.ts";

/** A thread that is left alone for this many states without repeating one is run on, with no states saved. */
const MAX_SOLO_STATES = 64;
const STEPS_PER_COLLECTION = 4096;
const STEPS_PER_LOOK = 32;
/** The most steps in one turn of a waiting loop that writes. */
const MAX_TURN = 64;

/** What a step of a waiting thread may do. */
interface Wait {
  kind: "quiet" | "writing" | "awake";
  keepsTo(step: Step): boolean;
}

/** It changes no shared memory, and may end in sleep. */
const QUIET: Wait = {
  kind: "quiet",
  keepsTo: ({ outcome, returned, changesMemory }) =>
    outcome === "asleep" || (outcome === "moved" && !returned && !changesMemory),
};

const AWAKE: Wait = { kind: "awake", keepsTo: ({ outcome, returned }) => outcome === "moved" && !returned };

/** What it has taken long to learn of one submission's waits, by place in the code. It serves only for guesses. */
class LongWaits {
  /** Where a thread has been seen to wait endlessly while its numbers grew. */
  readonly growing: Record<Wait["kind"], Set<number>> = { quiet: new Set(), writing: new Set(), awake: new Set() };
  /** Whether the wait is begun anew each time that it times out. */
  readonly restarts = new Map<number, boolean>();
}

const LONG_WAITS = new WeakMap<Image, LongWaits>();

/** Runs one thread while the others stand still. It leaves the machine in whatever state that reaches. */
export class SoloRuns {
  private readonly longWaits: LongWaits;
  /** A solo run depends only on the memory and on its thread, so each such pair is tried once for a writing wait. */
  private readonly starts = new WordTable();
  private readonly waitsFromStart: boolean[] = [];

  constructor(
    private readonly runner: Runner,
    private readonly limits: Limits,
  ) {
    const { image } = runner.machine.runtime;
    this.longWaits = LONG_WAITS.get(image) ?? LONG_WAITS.set(image, new LongWaits()).get(image)!;
  }

  /** Whether the thread sleeps, or is in a loop that it would never leave, whatever it writes there. */
  hasToWait(thread: number, restore: () => void): boolean {
    restore();
    return this.waitsQuietly(thread) || this.waitsWriting(thread, restore);
  }

  /** Whether the thread would take steps for ever. A timed wait takes one when it times out. */
  neverStops(thread: number): boolean {
    return this.waits(thread, AWAKE);
  }

  /**
   * Whether all the threads have to wait, and go on having to while any one of them goes round its loop. A thread that
   * polls under a lock of its own holds the others up only for part of each turn, and they may not have queued yet.
   */
  allHaveToWait(threads: number[], restore: () => void): boolean {
    const { runner } = this;
    const { machine } = runner;
    // A write that is still buffered may be what ends a wait.
    if (machine.runtime.model.actors() !== 0) return false;
    const writers: number[] = [];
    for (const thread of threads) {
      restore();
      if (this.waitsQuietly(thread)) continue;
      if (!this.waitsWriting(thread, restore)) return false;
      writers.push(thread);
    }
    return writers.every((writer) => {
      restore();
      const start = machine.codec.snapshot().join();
      for (let steps = 0; steps < MAX_TURN; steps++) {
        if (runner.move(writer).outcome !== "moved") return false;
        const state = machine.codec.snapshot();
        if (state.join() === start) break;
        const back = (): void => void machine.codec.restore(state);
        if (!threads.every((other) => other === writer || this.hasToWait(other, back))) return false;
        back();
      }
      return true;
    });
  }

  private waitsQuietly(thread: number): boolean {
    return !(this.runner.machine.actors() & (1 << bufferOf(thread))) && this.waits(thread, QUIET);
  }

  private waitsWriting(thread: number, restore: () => void): boolean {
    const { codec } = this.runner.machine;
    restore();
    codec.save(thread, ~(1 << thread));
    return (this.waitsFromStart[this.starts.add(codec.out, 0, codec.size)] ??= this.staysInItsLoop(thread, restore));
  }

  private staysInItsLoop(thread: number, restore: () => void): boolean {
    const { machine } = this.runner;
    // Its own buffered writes would reach memory, which a solo run does not show.
    const turn = machine.actors() & (1 << bufferOf(thread)) ? null : this.steadyTurn(thread);
    restore();
    if (!turn) return this.startsOverAndOver(thread);
    return this.waits(thread, {
      kind: "writing",
      keepsTo({ outcome, returned, changesMemory }) {
        const mayChange = turn.get(machine.placeOf(thread));
        return outcome === "moved" && !returned && mayChange !== undefined && (mayChange || !changesMemory);
      },
    });
  }

  /**
   * Whether the thread's wait times out, and is begun anew in the same way, for ever. If the first time-out is unlike the
   * others, the thread may only then have queued.
   */
  private startsOverAndOver(thread: number): boolean {
    const { runner, longWaits } = this;
    const place = runner.machine.codePlaceOf(thread);
    if (this.limits.guessesWaits && longWaits.restarts.has(place)) return longWaits.restarts.get(place)!;
    const { work } = runner;
    const first = this.timeOut(thread);
    if (!first) return false;
    let { steps } = first;
    let next;
    do next = this.timeOut(thread);
    while (next?.path === first.path && (steps += next.steps) < ENDLESS_STEPS);
    // As for a growing wait, this is done once for each place.
    runner.work = work;
    longWaits.restarts.set(place, next?.path === first.path);
    return next?.path === first.path;
  }

  /** Takes the thread through a quiet, bounded spin and back to where it is now. Null if it does anything else. */
  private timeOut(thread: number): { path: string; steps: number } | null {
    const { runner } = this;
    const start = runner.machine.codePlaceOf(thread);
    const leap = runner.leap(thread);
    if (!leap?.isBounded || leap.step.changesMemory) return null;
    for (const path: number[] = []; path.length < MAX_TURN;) {
      const { outcome, returned } = runner.move(thread);
      if (outcome !== "moved" || returned) break;
      path.push(runner.machine.codePlaceOf(thread));
      if (path.at(-1) === start) return { path: path.join(), steps: leap.steps + path.length };
    }
    return null;
  }

  /**
   * The places that the thread's loop passes, each with whether the step to it changes memory. Null unless its next turns
   * are all alike and write something. So a thread that has yet to make the write that queues it is in no such loop.
   */
  private steadyTurn(thread: number): Map<number, boolean> | null {
    const { runner } = this;
    const start = runner.machine.placeOf(thread);
    const places: number[] = [];
    const changes: boolean[] = [];
    while (places.length < 3 * MAX_TURN) {
      const { outcome, returned, changesMemory } = runner.move(thread);
      if (outcome !== "moved" || returned) return null;
      places.push(runner.machine.placeOf(thread));
      changes.push(changesMemory);
      if (places.length === MAX_TURN && !(places.includes(start) && changes.includes(true))) return null;
    }
    const repeatsEvery = (length: number): boolean =>
      places.every(
        (place, at) => at < length || (place === places[at - length] && changes[at] === changes[at - length]),
      );
    if (!places.some((place, at) => at < MAX_TURN && place === start && repeatsEvery(at + 1))) return null;
    const turn = new Map<number, boolean>();
    places.forEach((place, at) => turn.set(place, turn.get(place) || changes[at]));
    return turn;
  }

  /** Whether the wait goes on for ever, whatever `randomInt` gives. */
  private waits(thread: number, wait: Wait): boolean {
    const { runner } = this;
    const { codec } = runner.machine;
    const place = runner.machine.codePlaceOf(thread);
    const states = [codec.snapshot()];
    const seen = new Set<string>();
    for (const state of states) {
      if (states.length > MAX_SOLO_STATES) return this.waitsEndlessly(thread, wait, place);
      for (let choice = 0, choices = 1; choice < choices; choice++) {
        codec.restore(state);
        const step = runner.move(withChoice(thread, choice));
        if (!wait.keepsTo(step)) return false;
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
    if (this.longWaits.growing[wait.kind].has(place) && this.limits.guessesWaits) return true;
    const { work } = runner;
    const recurrence = new Recurrence(runner.machine);
    let steps = 1;
    for (; steps <= ENDLESS_STEPS; steps++) {
      const mayLeap =
        wait === QUIET && this.limits.guessesWaits && (steps & (steps - 1)) === 0 && steps < STEPS_PER_COLLECTION;
      const leap = mayLeap ? runner.leap(thread) : null;
      const step = leap?.step ?? runner.move(withChoice(thread, steps & 31));
      if (!wait.keepsTo(step)) return false;
      if (step.outcome === "asleep" || leap?.isBounded === false) break;
      if (steps % STEPS_PER_LOOK === 0 && recurrence.look(0) !== undefined) break;
      if (steps % STEPS_PER_COLLECTION === 0) runner.machine.codec.collectGarbage();
    }
    if (steps < STEPS_PER_COLLECTION) return true;
    // This is done once for each place. Charging for it would let a counter in a spin use up the search's budget.
    this.longWaits.growing[wait.kind].add(place);
    runner.work = work;
    return true;
  }
}
