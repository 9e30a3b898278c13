// A thread that spins a million times before it gives up has a million states on the way, and what matters comes after
// them. A leap is one move for all those turns: the thread runs alone up to the start of its last. It is a real run.
import { LONG_STEP_WORK, MAX_WAIT_STEPS, MAX_WAIT_TURNS, WORK_PER_STEP } from "../program/limits.ts";
import type { Image } from "../runtime/image.ts";
import { isInteger, type Word } from "../runtime/words.ts";
import { MIN_FUEL } from "./controlled-runtime.ts";
import { ATOMIC, WRITE, type Access } from "./footprint.ts";
import type { Machine } from "./machine.ts";
import { LEAP, SPURIOUS, threadOf, type Move } from "./move.ts";
import type { Observer } from "./observer.ts";
import { Recurrence } from "./recurrence.ts";
import { Step } from "./step.ts";

/** A loop of fewer turns is left to ordinary steps. */
const MIN_TURNS = 8;
const MAX_STEPS_PER_TURN = 64;
/** A loop that uses more shared objects than this is walking a structure, and not waiting. */
const MAX_OBJECTS = 200;
/** The places that a thread passes in this many turns are its loop. It has left the loop when it comes to another. */
const TURNS_TO_LEARN = 3;
/** A loop that writes somewhere new in each turn is run and not guessed, if it has at most this many. */
const MAX_FILLING_TURNS = 1000;
const MAX_WORK = 2 * MAX_WAIT_STEPS * WORK_PER_STEP;
/** A loop that never ends is leapt in once, as the code after it may ask how long it took. Its counters are then large. */
const SMALL_COUNTER = 4096;
/** For each submission, searches may spend this much on measuring loops that are longer than the next. */
const MEASURING_WORK = 450_000_000;
const SHORT_LOOP_WORK = 200_000;
/** A long loop is run this often at no cost to a search's own budget. Only one that cannot be guessed needs more. */
const FREE_RUNS = 3;

export interface Leap {
  /** It stands for all the steps. It starts and ends no call, and its footprint has only their atomic accesses. */
  step: Step;
  turns: number;
  steps: number;
  /** Whether the loop ends after one more turn. Otherwise it would go on for ever. */
  isBounded: boolean;
  /** Whether the thread then stays out of the loop, as it does after a time-out. Known only of a leap that was run. */
  usesUp?: boolean;
}

/** A local that changes by the same amount in each turn. */
interface Counter {
  index: number;
  stride: Word;
}

type Length = Pick<Leap, "turns" | "isBounded">;

/** How a loop went when it was run to its end. */
interface Measurement extends Length {
  /** The thread's frames at the start of the last turn. */
  frames: Int32Array;
}

/** What searches have learnt of one submission's loops. */
class Lore {
  readonly timesRun = new Map<string, number>();
  readonly byPlace = new Map<string, Measurement[]>();
  /** Places, each with the thread's integers there, from which a loop was run for long and gave no leap. */
  readonly fruitless = new Set<string>();
  work = 0;
}

const LORE = new WeakMap<Image, Lore>();

export class Leaper {
  /** Done in all leaps, and in looking for them. What has an allowance of its own is left out. */
  work = 0;
  private readonly lore: Lore;
  private readonly places = new Set<number>();
  private readonly touched = new Set<number>();
  private thread = 0;
  private wakes = false;
  private start = 0;
  /** Names the loop, whichever thread is in it and whichever of its calls that is. */
  private key = "";
  /** Whether the first turn was unlike those after it, as when a loop does something once in a thousand turns. */
  private passesRareCode = false;
  private firstTurn = 0;
  private turns = 0;
  private steps = 0;

  /**
   * With `guesses`, a loop's counters are set to where they ended another time, and the turns are not run.
   * That is nearly always right, but a run with such a leap must be replayed before it is believed.
   */
  constructor(
    private readonly machine: Machine,
    private readonly guesses: boolean,
  ) {
    const { image } = machine.runtime;
    this.lore = LORE.get(image) ?? LORE.set(image, new Lore()).get(image)!;
  }

  /**
   * With `SPURIOUS` in the move, the thread wakes each time that it sleeps. Null, with nothing changed, if there is no leap.
   * A caller that has a checkpoint of the present state spares it the making of another.
   */
  leap(move: Move, checkpoint?: () => void): Leap | null {
    const { machine } = this;
    const { runtime } = machine;
    this.thread = threadOf(move);
    if (machine.threads[this.thread].size === 0) return null;
    this.wakes = (move & SPURIOUS) !== 0;
    this.start = machine.placeOf(this.thread);
    this.key = `${machine.codePlaceOf(this.thread)} ${machine.threads[this.thread].size}`;
    const { observer } = runtime;
    const undo = checkpoint ?? machine.checkpoint();
    this.work += runtime.top >> 2;
    runtime.observer = null;

    const { work } = this;
    this.passesRareCode = false;
    let found = this.guesses ? this.guess(undo) : undefined;
    if (found === undefined) {
      const measured = this.guesses && this.isKnownFruitless(undo) ? null : this.measure(undo);
      if (this.guesses && !measured && this.work - work > SHORT_LOOP_WORK) this.lore.fruitless.add(this.startOf(undo));
      found = measured && this.run(measured, undo, observer);
    }
    if (this.guesses && this.work - work > SHORT_LOOP_WORK) {
      const { timesRun } = this.lore;
      this.lore.work += this.work - work;
      timesRun.set(this.key, (timesRun.get(this.key) ?? 0) + 1);
      if (timesRun.get(this.key)! <= FREE_RUNS) this.work = work + SHORT_LOOP_WORK;
    }
    runtime.observer = observer;
    if (!found) undo();
    // Others may have to run beside that code, so a search is offered an ordinary step as the other choice.
    if (found && this.passesRareCode) found.step.choices = 2;
    return found;
  }

  private isKnownFruitless(undo: () => void): boolean {
    return this.lore.fruitless.size > 0 && this.lore.fruitless.has(this.startOf(undo));
  }

  private startOf(undo: () => void): string {
    undo();
    return `${this.key} ${this.frames().filter(isInteger).join()}`;
  }

  private begin(undo: () => void): void {
    undo();
    this.places.clear();
    this.touched.clear();
    this.turns = this.steps = 0;
  }

  private frames(): Int32Array {
    const { frames, size } = this.machine.threads[this.thread];
    return frames.slice(0, size);
  }

  /** Takes the thread round to where it started. False if it does anything else. */
  private turn(sum?: Sum): boolean {
    const { machine, thread, places } = this;
    for (let taken = 0, path = 0; taken < MAX_STEPS_PER_TURN; taken++) {
      let step = machine.move(thread, MIN_FUEL);
      if (step.outcome === "asleep" && step.mayWake && this.wakes) step = machine.move(thread | SPURIOUS, MIN_FUEL);
      this.work += WORK_PER_STEP + step.work;
      this.steps++;
      if (step.outcome !== "moved" || step.returned || step.work > LONG_STEP_WORK) return false;
      // A jump of the clock already gets to the end of such a loop.
      if (step.gap === "clock-readings") return false;
      if (step.changesMemory && machine.runtime.model.delaysWrites) return false;
      sum?.add(step);
      if (step.footprint.length > 0 && this.touched.size <= MAX_OBJECTS) this.touched.add(step.footprint.addressAt(0));
      const place = machine.placeOf(thread);
      path = Math.imul(path + 1, 0x9e3779b1) ^ place;
      if (place === this.start) {
        if (this.turns === 0) this.firstTurn = path;
        else if (this.turns < TURNS_TO_LEARN && path !== this.firstTurn) this.passesRareCode = true;
        this.turns++;
        return true;
      }
      if (this.turns < TURNS_TO_LEARN) places.add(place);
      else if (!places.has(place)) return false;
    }
    return false;
  }

  /** Most threads that seem to wait are asleep or in no loop, which one turn shows with no state saved. */
  private comesRound(undo: () => void): boolean {
    const { work } = this;
    this.begin(undo);
    if (!this.turn()) return false;
    this.work = work;
    return true;
  }

  private measure(undo: () => void): Length | null {
    if (!this.comesRound(undo)) return null;
    const allowance = this.guesses ? Math.max(MEASURING_WORK - this.lore.work, SHORT_LOOP_WORK) : Infinity;
    const { work } = this;
    this.begin(undo);
    const recurrence = new Recurrence(this.machine);
    const first = this.frames();
    for (recurrence.look(0); this.turn();) {
      const repeats = recurrence.look(0) !== undefined;
      this.work += recurrence.takeWork();
      if (repeats || this.touched.size > MAX_OBJECTS || this.work - work > allowance) return null;
      if (this.turns < MAX_WAIT_TURNS && this.steps < MAX_WAIT_STEPS && this.work - work < MAX_WORK) continue;
      const endless = { turns: this.turns, isBounded: false, frames: this.frames() };
      this.remember(endless);
      return areSmall(changed(first, endless.frames), first) ? endless : null;
    }
    return this.turns < MIN_TURNS ? null : { turns: this.turns, isBounded: true };
  }

  /** The observer hears only the last turn, which tells it what the locals hold. */
  private run({ turns, isBounded }: Length, undo: () => void, observer: Observer | null): Leap {
    const sum = this.newSum();
    this.begin(undo);
    for (let left = turns; left > 0; left--) {
      if (left === 1) this.machine.runtime.observer = observer;
      this.turn(sum);
    }
    if (isBounded) this.remember({ turns, isBounded, frames: this.frames() });
    const leap = { step: sum.total(), turns, steps: this.steps, isBounded };
    const back = this.machine.checkpoint();
    this.machine.runtime.observer = null;
    this.turns = 0;
    const usesUp = isBounded && !this.turn();
    back();
    return { ...leap, usesUp };
  }

  private remember(measurement: Measurement): void {
    if (!this.guesses) return;
    const { byPlace } = this.lore;
    const known = [measurement, ...(byPlace.get(this.key) ?? []).slice(0, 3)];
    // A loop may be endless only once it is past a time-out, and a guess that it is endless would jump over that.
    byPlace.set(
      this.key,
      known.sort((a, b) => Number(b.isBounded) - Number(a.isBounded)),
    );
  }

  /** Undefined if nothing that is known fits, and null if there is no leap. */
  private guess(undo: () => void): Leap | null | undefined {
    for (const known of this.lore.byPlace.get(this.key) ?? []) {
      const sum = this.newSum();
      this.begin(undo);
      const first = this.frames();
      while (this.turns < MIN_TURNS) if (!this.turn(sum)) return null;
      const now = this.frames();
      const counters = changed(first, now).map((index) => ({ index, stride: (now[index] - first[index]) / MIN_TURNS }));
      const { steps } = this;
      if (!known.isBounded && !areSmall(changed(first, now), first)) return null;
      const turns = known.isBounded ? turnsBetween(counters, first, known.frames) : known.turns;
      if (!(turns >= MIN_TURNS)) continue;
      // A guess would leave out the writes of a loop that fills or shifts an array, and the run would then go wrong.
      if (sum.written.size >= MIN_TURNS && turns <= MAX_FILLING_TURNS) return undefined;
      const { frames } = this.machine.threads[this.thread];
      for (const { index, stride } of counters) frames[index] = first[index] + (turns - 1) * stride;
      if (!this.turn(sum)) continue;
      const back = this.machine.checkpoint();
      if (this.turn() === known.isBounded) continue;
      back();
      return { step: sum.total(), turns, steps: (steps / MIN_TURNS) * turns, isBounded: known.isBounded };
    }
    return undefined;
  }

  private newSum(): Sum {
    return new Sum(this.machine, this.thread | (this.wakes ? SPURIOUS : 0));
  }
}

/** The indices of the integers that differ. */
function changed(before: Int32Array, after: Int32Array): number[] {
  if (before.length !== after.length) return [];
  return [...before.keys()].filter((at) => before[at] !== after[at] && isInteger(before[at]) && isInteger(after[at]));
}

function areSmall(indices: number[], frames: Int32Array): boolean {
  return indices.length > 0 && indices.every((index) => Math.abs(frames[index] >> 1) < SMALL_COUNTER);
}

/** NaN unless some counter gets there in a whole number of turns. */
function turnsBetween(counters: Counter[], from: Int32Array, to: Int32Array): number {
  const turns = counters.map(({ index, stride }) => (to[index] - from[index]) / stride);
  return counters.every(({ stride }) => stride % 2 === 0) ? (turns.find(Number.isInteger) ?? NaN) : NaN;
}

/** Adds up the steps of a leap. */
class Sum {
  /** The first few positions of plain writes. */
  readonly written = new Set<number>();
  private readonly step = new Step();
  /** The atomic accesses, by position and kind. */
  private readonly accesses = new Map<number, Access>();

  constructor(machine: Machine, move: Move) {
    this.step.begin(threadOf(move), move | LEAP, machine.callOf(threadOf(move)));
    this.step.mayWake = (move & SPURIOUS) !== 0;
  }

  add({ changesMemory, timesOut, standsAside, footprint, site, gap }: Step): void {
    const { step, accesses } = this;
    step.changesMemory ||= changesMemory;
    step.timesOut ||= timesOut;
    step.standsAside ||= standsAside;
    step.gap ??= gap;
    step.site = site;
    for (let index = 0; index < footprint.length; index++) {
      const kind = footprint.kindAt(index);
      const key = 2 * footprint.positionAt(index) + (kind & WRITE);
      if (kind & ATOMIC && !accesses.has(key)) accesses.set(key, footprint.at(index));
      if ((kind & (ATOMIC | WRITE)) === WRITE && this.written.size < MIN_TURNS) this.written.add(key);
    }
  }

  /** Loads come before stores. That orders at least what the turns did, so a race that is found after a leap is real. */
  total(): Step {
    for (const { address, key, kind } of [...this.accesses.values()].sort((a, b) => a.kind - b.kind))
      this.step.footprint.add(address, key, kind, 0);
    return this.step;
  }
}
