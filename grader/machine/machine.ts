import { MAX_LOCAL_WORK, MAX_PROGRAM_THREADS } from "../program/limits.ts";
import type { Image } from "../runtime/image.ts";
import { withPlaces, type Scenario } from "../runtime/scenario.ts";
import type { Call } from "../runtime/value.ts";
import { NO_RELOCATION } from "./annex.ts";
import { C11Runtime } from "./c11/c11-runtime.ts";
import { StateCodec } from "./codec.ts";
import { ControlledRuntime } from "./controlled-runtime.ts";
import { MANY_THREADS } from "./frozen-memory.ts";
import { MEMORY_MODELS } from "./memory-models/index.ts";
import { actorsIn, isFlush, threadOf, type Move } from "./move.ts";
import type { MachineOptions } from "./options.ts";
import { PlainModeRuntime } from "./plain-mode-runtime.ts";
import { pinSetup, type PinnedObjects } from "./pinning.ts";
import { ProgramThreads } from "./program-threads.ts";
import type { Step } from "./step.ts";
import { TokenRuntime } from "./symmetry/token-runtime.ts";
import { ThreadState } from "./thread-state.ts";

/**
 * Runs a scenario one move at a time. A call's start is part of its first step and its return part of its last,
 * which gives the strictest real-time order.
 */
export class Machine {
  /** The heap, and what emitted code calls. */
  readonly runtime: ControlledRuntime;
  readonly threads: ThreadState[];
  readonly pinned: PinnedObjects;
  readonly codec: StateCodec;
  /** What the top level and the constructor did. */
  readonly setup: Step;
  readonly scenario: Scenario;
  /** Null for a scenario, whose threads are all there from the start. */
  readonly program: ProgramThreads | null = null;
  /** By resume point: the words in its frame, and the latest call of `placeOf` that met it. */
  private readonly frameSizes: readonly number[];
  private readonly visitedAt: Float64Array;
  private visits = 0;
  private briefCopy: Int32Array = NO_WORDS;

  /** Throws the `Fault` of a constructor that fails. */
  constructor(image: Image, scenario: Scenario, options: MachineOptions) {
    this.scenario = options.thawed.includes(MANY_THREADS)
      ? { ...scenario, threads: withPlaces(scenario.threads, MAX_PROGRAM_THREADS) }
      : scenario;
    this.runtime = new (runtimeFor(image, options))(image, this.scenario.threads.length, options);
    this.runtime.declaredThreads = scenario.program?.threadCount;
    this.threads = this.scenario.threads.map(() => new ThreadState());
    this.frameSizes = image.code(options.traced ?? false).frameSizes;
    this.visitedAt = new Float64Array(this.frameSizes.length);
    this.setup = this.runtime.setUp(scenario.args).copy();
    this.pinned = pinSetup(this.runtime);
    this.codec = new StateCodec(this.runtime, this.threads, this.pinned, this.frameSizes);
    if (scenario.program) this.program = new ProgramThreads(this);
    for (const actor of this.actorList()) if (!isFlush(actor)) this.runtime.admit(threadOf(actor));
    // A run then starts from the same addresses, whether or not its first state has been saved and restored.
    this.codec.collectGarbage();
  }

  /** The actor must be one of `actors()`. `fuel` bounds the step's local work, and is at least `MIN_FUEL`. */
  move(move: Move, fuel: number = MAX_LOCAL_WORK): Step {
    const thread = threadOf(move);
    if (isFlush(move)) return this.runtime.runFlush(thread, move);
    if (this.program !== null) return this.program.move(move, fuel);
    const state = this.threads[thread];
    const calls = this.scenario.threads[thread];
    const step = this.advance(thread, move, calls[state.position], fuel);
    if (!step.returned || ++state.position < calls.length) return step;
    if (this.scenario.forever) state.position = 0;
    else this.runtime.retire(thread);
    return step;
  }

  /** Gives a thread that is in no call other calls to make. The scenario must be this machine's own. */
  assign(thread: number, calls: Call[]): void {
    this.scenario.threads[thread] = calls;
    this.threads[thread].position = 0;
  }

  /** Like `move`, but for any call, and for more threads than a move can name. */
  advance(thread: number, move: Move, call: Call | null, fuel: number = MAX_LOCAL_WORK): Step {
    this.codec.dirtyThreads |= 1 << thread;
    return this.runtime.runStep(thread, move, call, this.threads[thread], fuel);
  }

  /** Like `actors`, for any number of threads. */
  actorList(): Move[] {
    return this.program?.actors() ?? actorsIn(this.actors());
  }

  /** Whether the actor is one of those. */
  hasWork(actor: number): boolean {
    const thread = threadOf(actor);
    if (thread >= this.threads.length) return false;
    if (isFlush(actor)) return this.runtime.model.canFlush(thread);
    return this.threads[thread].position < this.scenario.threads[thread].length;
  }

  /** The actors that have something left to do. Some may be asleep. No mask holds more than `MAX_THREADS` threads. */
  actors(): number {
    const { threads, scenario } = this;
    let actors = this.runtime.model.actors();
    for (let thread = 0; thread < threads.length; thread++)
      if (threads[thread].position < scenario.threads[thread].length) actors |= 1 << thread;
    return actors;
  }

  /** The threads that are inside a call. */
  pending(): number {
    const { threads } = this;
    let pending = 0;
    for (let thread = 0; thread < threads.length; thread++) if (threads[thread].size > 0) pending |= 1 << thread;
    return pending;
  }

  /** The threads that are between rounds, and so may stop for good. */
  resting(): number {
    const { threads } = this;
    let resting = 0;
    if (!this.scenario.forever) return resting;
    for (let thread = 0; thread < threads.length; thread++)
      if (threads[thread].position + threads[thread].size === 0) resting |= 1 << thread;
    return resting;
  }

  callOf(thread: number): Call {
    return this.scenario.threads[thread][this.threads[thread].position];
  }

  /** A hash of where in the code a thread is, whatever its variables hold and however deep it has recursed. */
  placeOf(thread: number): number {
    return this.codePlaceOf(thread, this.threads[thread].position);
  }

  /** The same, whichever of its calls it is in. */
  codePlaceOf(thread: number, hash = 0): number {
    const { frames, size } = this.threads[thread];
    const visit = ++this.visits;
    for (let top = size; top > 0; top -= this.frameSizes[frames[top - 1] >> 1]) {
      const point = frames[top - 1];
      if (this.visitedAt[point >> 1] !== visit) hash = Math.imul(hash + 1, 0x9e3779b1) ^ point;
      this.visitedAt[point >> 1] = visit;
    }
    return hash;
  }

  /**
   * Gives a function that brings this state back. Unlike the codec, it leaves every object at its address.
   * One that `isBrief` is quicker to make, and is good only until the next such.
   */
  checkpoint(isBrief = false): () => void {
    const { runtime, threads, codec } = this;
    const { top, model } = runtime;
    const words = isBrief ? this.copyBriefly(top) : copyOf(runtime.words, top);
    const inUse = this.program === null ? threads.length : this.program.started;
    const saved: number[] = [];
    for (let thread = 0; thread < inUse; thread++) {
      const { position, size, frames } = threads[thread];
      saved.push(position, size);
      for (let index = 0; index < size; index++) saved.push(frames[index]);
    }
    const delayed = model.savedSize() > 0 ? new Int32Array(model.savedSize()) : NO_WORDS;
    model.save(delayed, 0, NO_RELOCATION);
    const annexed = runtime.annex?.save(NO_RELOCATION);
    return () => {
      copyBack(words, runtime.words);
      runtime.top = top;
      model.restore(delayed, 0);
      runtime.annex?.restore(annexed!, 0);
      for (let thread = 0, at = 0; thread < inUse; thread++) {
        const state = threads[thread];
        state.position = saved[at++];
        state.size = saved[at++];
        if (state.frames.length < state.size) state.frames = new Int32Array(2 * state.size);
        for (let index = 0; index < state.size; index++) state.frames[index] = saved[at++];
      }
      this.program?.forgetFrom(inUse);
      codec.dirtyThreads = -1;
    };
  }

  private copyBriefly(length: number): Int32Array {
    if (this.briefCopy.length < length) this.briefCopy = new Int32Array(2 * length);
    this.briefCopy.set(this.runtime.words.subarray(0, length));
    return this.briefCopy.subarray(0, length);
  }
}

function runtimeFor({ program }: Image, { memory, tokens }: MachineOptions): typeof ControlledRuntime {
  if (MEMORY_MODELS[memory].hasOrderings) return C11Runtime;
  if (program.java?.hasPlainMode) return PlainModeRuntime;
  return tokens ? TokenRuntime : ControlledRuntime;
}

const NO_WORDS = new Int32Array(0);

/** Allocating a typed array takes about as long as copying this many words into a plain one. */
const SHORT_COPY = 300;

function copyOf(words: Int32Array, length: number): ArrayLike<number> {
  if (length > SHORT_COPY) return words.slice(0, length);
  const copy = new Array<number>(length);
  for (let index = 0; index < length; index++) copy[index] = words[index];
  return copy;
}

/** `set` is slow to read a plain array. */
function copyBack(copy: ArrayLike<number>, words: Int32Array): void {
  if (!Array.isArray(copy)) return words.set(copy);
  for (let index = 0; index < copy.length; index++) words[index] = copy[index];
}
