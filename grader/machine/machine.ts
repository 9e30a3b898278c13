import { LONG_STEP_WORK, MAX_LOCAL_WORK, MAX_LONG_WORK } from "../program/limits.ts";
import { NONE } from "../program/program.ts";
import { Abandoned } from "../runtime/fault.ts";
import type { Image } from "../runtime/image.ts";
import type { Call } from "../runtime/value.ts";
import { FALSE, SUSPENDED, TRUE, UNDEFINED, type Word } from "../runtime/words.ts";
import { ControlledMemory, type MachineOptions } from "./memory.ts";
import { actorOf, choiceOf, FIRST_BUFFER, MAX_CHOICES, SPURIOUS, threadOf, type Move } from "./move.ts";
import type { Scenario } from "./scenario.ts";

/** A step gets its fuel in instalments. What it reads between these two marks, it is reading in a loop. */
const FIRST_FUEL = 100_000;
const SECOND_FUEL = 200_000;

export class ThreadState {
  /** The index of the call that it is in, or will make next. */
  position = 0;
  /** The frames of the call that it is in, outermost last. Empty between calls. */
  frames: Int32Array = new Int32Array(32);
  size = 0;
}

/**
 * Runs a scenario one move at a time. A call's start is part of its first step and its return part of its last,
 * which gives the strictest real-time order. The constructor and `move` throw `Fault`, `Abandoned` and `Thaw`.
 */
export class Machine extends ControlledMemory {
  readonly states: ThreadState[];
  /** Part of the state: a run has at most one spurious wake-up. */
  hasWokenSpuriously = false;
  /** Local work done by all moves so far. */
  work = 0;
  /** The part of it, and of the constructor's, that was done in long steps, and where the latest of them was. */
  longWork = 0;
  longSite: number = NONE;
  /** The threads that may have changed since the machine's one `StateTable` last restored it. */
  disturbed = -1;

  // What the latest move did.
  call: Call | null = null;
  started = false;
  returned = false;
  result: Word = UNDEFINED;
  /** How many options the step had. */
  choices = 1;
  /** The thread could also have woken spuriously. */
  mayWake = false;
  /** Why the thread went to sleep: one of the library's reasons, or a specification's message. */
  parkedFor: Word = UNDEFINED;
  /** The thread that holds what it waits for, or -1. */
  holder = -1;

  // Emitted code reads a thread's frames from `frames`, and writes the new ones to `saved`.
  frames: Int32Array = new Int32Array(0);
  frameTop = 0;
  saved: Int32Array = new Int32Array(32);
  private savedTop = 0;
  private fuelGranted = MAX_LOCAL_WORK;
  private currentMove: Move = 0;
  /** By resume point: the latest call of `placeOf` that met it. */
  private readonly visitedAt = new Float64Array(this.code.owners.length);
  private visits = 0;

  constructor(
    image: Image,
    readonly scenario: Scenario,
    options: MachineOptions,
  ) {
    super(image, scenario.threads.length, options);
    this.states = scenario.threads.map(() => new ThreadState());
    this.construct(scenario.args);
    if (MAX_LOCAL_WORK - this.fuel > LONG_STEP_WORK) this.longWork = MAX_LOCAL_WORK - this.fuel;
    const words = this.top - image.initialHeap.length;
    if (options.poolWords && words > options.poolWords) {
      this.exceed(`${words} words of memory were allocated, but this test allows a pool of ${options.poolWords}`);
    }
    for (const root of this.roots()) this.publish(root);
    this.constructing = false;
    this.setupEnd = this.top;
  }

  /** The actors that have something left to do. Some may be asleep. */
  actors(): number {
    let actors = 0;
    for (let thread = 0; thread < this.threads; thread++) {
      if (this.states[thread].position < this.scenario.threads[thread].length) actors |= 1 << thread;
      if (this.buffers.length > 0 && this.buffers[thread].length > 0) actors |= 1 << (FIRST_BUFFER + thread);
    }
    return actors;
  }

  /** The threads that are inside a call. */
  pending(): number {
    let pending = 0;
    for (let thread = 0; thread < this.threads; thread++) if (this.states[thread].size > 0) pending |= 1 << thread;
    return pending;
  }

  /** The threads that are between rounds, and so may stop for good. */
  resting(): number {
    let resting = 0;
    if (!this.scenario.forever) return resting;
    for (let thread = 0; thread < this.threads; thread++)
      if (this.states[thread].position + this.states[thread].size === 0) resting |= 1 << thread;
    return resting;
  }

  callOf(thread: number): Call {
    return this.scenario.threads[thread][this.states[thread].position];
  }

  /** The words in a frame, given the resume point at its top. */
  frameSizeAt(point: Word): number {
    return this.code.frameSizes[point >> 1];
  }

  /** A hash of where in the code a thread is, whatever its variables hold and however deep it has recursed. */
  placeOf(thread: number): number {
    const { position, frames, size } = this.states[thread];
    let hash = position;
    const visit = ++this.visits;
    for (let top = size; top > 0; top -= this.frameSizeAt(frames[top - 1])) {
      const point = frames[top - 1];
      if (this.visitedAt[point >> 1] !== visit) hash = Math.imul(hash + 1, 0x9e3779b1) ^ point;
      this.visitedAt[point >> 1] = visit;
    }
    return hash;
  }

  /** False when the thread is asleep, and then the state has not changed. The actor must be one of `actors()`. */
  move(move: Move): boolean {
    const thread = threadOf(move);
    if (actorOf(move) >= FIRST_BUFFER) {
      this.beginMove(thread, move);
      this.flushOldest();
      return true;
    }
    const state = this.states[thread];
    const calls = this.scenario.threads[thread];
    const moved = this.advance(thread, calls[state.position], move);
    if (this.returned && ++state.position === calls.length && this.scenario.forever) state.position = 0;
    return moved;
  }

  private beginMove(thread: number, move: Move): void {
    this.thread = thread;
    this.currentMove = move;
    this.started = this.returned = this.mayWake = this.changedShared = this.storedInLibrary = false;
    this.parkedFor = UNDEFINED;
    this.choices = 1;
  }

  /** One step of a thread: it starts the call, unless it is inside one already. */
  advance(thread: number, call: Call, move: Move): boolean {
    const state = this.states[thread];
    this.disturbed |= 1 << thread;
    this.beginMove(thread, move);
    this.call = call;
    this.started = state.size === 0;
    this.mayAccess = true;
    this.frozenRead = null;
    this.fuel = this.fuelGranted = FIRST_FUEL;
    this.savedTop = 0;
    const result = this.started ? this.readResult(call, this.begin(call)) : this.proceed(call, state);
    const work = this.fuelGranted - this.fuel;
    this.work += work;
    if (work > LONG_STEP_WORK) this.countLongStep(work);
    if (this.parkedFor !== UNDEFINED && !this.started && !this.storedInLibrary && !this.options.atomic) return false;

    const { saved } = this;
    this.saved = state.frames;
    state.frames = saved;
    state.size = this.savedTop;
    this.returned = result !== SUSPENDED;
    this.result = result;
    return true;
  }

  private countLongStep(work: number): void {
    if (work > MAX_LOCAL_WORK / 16) this.options.assumptions.longLoopsEnd = true;
    if (work <= FIRST_FUEL) this.longSite = this.site;
    this.rationLongSteps();
    this.longWork += work;
  }

  /** `siteOfSlowCall` sees to it that nothing passes for this reason alone. */
  private rationLongSteps(uncountedWork = 0): void {
    const { assumptions, strictFuel, atomic } = this.options;
    if (this.longWork <= MAX_LONG_WORK || strictFuel || atomic) return;
    this.work += uncountedWork;
    assumptions.skippedLongStep = true;
    throw new Abandoned();
  }

  private proceed(call: Call, { frames, size }: ThreadState): Word {
    this.frames = frames;
    this.frameTop = size;
    this.site = NONE;
    const isReadingResult = this.code.owners[frames[size - 1] >> 1] === this.code.functions[this.program.readResult];
    try {
      const result = this.unlessThrown(this.resume(0));
      return isReadingResult ? result : this.readResult(call, result);
    } catch (error) {
      throw this.asFault(error);
    }
  }

  resume(depth: number): Word {
    return this.code.owners[this.frames[this.frameTop - 1] >> 1](this, depth, SUSPENDED);
  }

  roomToSave(size: number): number {
    const start = this.savedTop;
    this.savedTop += size;
    if (this.savedTop > this.saved.length) {
      const larger = new Int32Array(2 * this.savedTop);
      larger.set(this.saved);
      this.saved = larger;
    }
    return start;
  }

  /** A long loop may be waiting for memory that only looks constant because its writer has not run yet. */
  override outOfFuel(): void {
    if (this.fuelGranted > FIRST_FUEL && !this.constructing) this.thawFrozenRead();
    if (this.fuelGranted < MAX_LOCAL_WORK) {
      this.longSite = this.site;
      if (this.fuelGranted > FIRST_FUEL) this.rationLongSteps(SECOND_FUEL);
      const granted = this.fuelGranted === FIRST_FUEL ? SECOND_FUEL : MAX_LOCAL_WORK;
      this.fuel += granted - this.fuelGranted;
      this.fuelGranted = granted;
      this.frozenRead = null;
      return;
    }
    this.work += MAX_LOCAL_WORK;
    this.longWork += MAX_LOCAL_WORK;
    const { assumptions } = this.options;
    if (!assumptions.longLoopsEnd || this.constructing || this.options.strictFuel) super.outOfFuel();
    assumptions.skippedLongLoop = true;
    throw new Abandoned();
  }

  park(_object: Word, reason: Word, holder: Word): Word {
    if (this.constructing) this.refuse("the code goes to sleep, and no thread is running yet that could wake it");
    this.parkedFor = reason;
    this.holder = holder >> 1;
    return UNDEFINED;
  }

  /** The first time, it suspends the call; when the call is resumed, it lets it test its condition again. */
  waitInSpecification(message: Word): Word {
    if (this.mayAccess && !this.started) {
      this.mayAccess = false;
      return UNDEFINED;
    }
    this.park(UNDEFINED, message, -2);
    return SUSPENDED;
  }

  pick(count: Word): Word {
    this.choices = count >> 1;
    return (choiceOf(this.currentMove) % this.choices) << 1;
  }

  wakesSpuriously(): Word {
    if (this.hasWokenSpuriously || this.constructing) return FALSE;
    this.mayWake = true;
    this.hasWokenSpuriously = (this.currentMove & SPURIOUS) !== 0;
    return this.hasWokenSpuriously ? TRUE : FALSE;
  }

  /** Of a large range, the lowest few values are tried, and others spread up to the highest. */
  randomInt(boundWord: Word): Word {
    if (!this.claimStep()) return SUSPENDED;
    const bound = this.boundOf(boundWord);
    if (bound > MAX_CHOICES || this.constructing) this.approximated = true;
    const choice = this.pick(Math.min(bound, MAX_CHOICES) << 1) >> 1;
    const value = this.encode(
      bound <= MAX_CHOICES || choice < 8 ? choice : Math.floor((bound - 1) * (choice / (MAX_CHOICES - 1))),
    );
    this.observer?.chose?.(boundWord, value);
    return value;
  }

  pause(): Word {
    return UNDEFINED;
  }

  log(values: Word): Word {
    this.observer?.logged?.(this.contentsOf(values));
    return UNDEFINED;
  }
}
