import { MAX_LOCAL_WORK, MAX_PROGRAM_THREADS, MAX_SURCHARGE } from "../program/limits.ts";
import { NONE } from "../program/program.ts";
import type { Executable } from "../runtime/emit.ts";
import { Abandoned, Fault, OutOfFuel, Uncaught } from "../runtime/fault.ts";
import { THREW, type Call, type Value } from "../runtime/value.ts";
import { FALSE, SUSPENDED, TRUE, UNDEFINED, type Word } from "../runtime/words.ts";
import { checkSlice } from "../support/time-slice.ts";
import type { Annex } from "./annex.ts";
import { MANY_THREADS, Thaw } from "./frozen-memory.ts";
import { choiceOf, MAX_CHOICES, SPURIOUS, type Move } from "./move.ts";
import { SharedMemory } from "./shared-memory.ts";
import type { Step } from "./step.ts";
import type { ThreadState } from "./thread-state.ts";

/**
 * A step gets its fuel in instalments, and the place where each runs out shows which loop it is in. Frozen memory that
 * it reads in a later one is being read in a loop, perhaps to wait for a writer that has not yet run, so it is thawed.
 */
const INSTALMENT = 100_000;
export const MIN_FUEL = 2 * INSTALMENT;
/** In words. */
const SHALLOW_STACK = 64;
/** In one call of `work`: the most that Java's can be given. */
const MAX_TICKS = 2 ** 31 - 1;
const MAX_LOOP_SITES = MAX_LOCAL_WORK / INSTALMENT;

/** Each word of a thread's frames is restored and saved again, which is most of a step deep in a recursion. */
export function workToResume(words: number): number {
  return words > SHALLOW_STACK ? 3 * words : 0;
}

/** What a step needs to know of a program's other threads. */
export interface ThreadHost {
  /** The id for a new thread, or -1 if there is no place for one. */
  nextThread(): number;
  /** How many have been started, `main` and those that have ended included. */
  readonly started: number;
  /** The moving thread's long time-out ends now. */
  readonly isTimeUp: boolean;
}

export const NO_MOVE = -1;

/** Lets a thread take several steps in a row, with no saving and restoring of its frames between them. */
export interface Burst {
  /**
   * Is shown a step that has ended inside a call. Gives the thread's next move, or `NO_MOVE` to suspend it. The machine
   * then returns that step, and not the one with which the burst began.
   */
  goOn(step: Step): Move;
}

/** Runs emitted code for one step at a time: it resumes a thread's frames, answers its choices, and saves it again. */
export class ControlledRuntime extends SharedMemory {
  // Emitted code reads a thread's frames from `frames`, and writes the new ones to `saved`.
  frames: Int32Array = new Int32Array(0);
  frameTop = 0;
  saved: Int32Array = new Int32Array(32);
  private savedTop = 0;
  private reason: Word = UNDEFINED;
  /** The latest exception is one that a specification threw itself. */
  private isThrownAsSpecified = false;
  private fuelGranted = MAX_LOCAL_WORK;
  private fuelLimit = MAX_LOCAL_WORK;

  burst: Burst | null = null;
  /** Null unless a program runs. */
  host: ThreadHost | null = null;
  /** What the step has given to the thread that it starts. */
  private argument: Word = UNDEFINED;
  private isLaunching = false;

  /** Only under C11 does a state have more than the heap, the threads and the memory model. */
  readonly annex: Annex | null = null;

  /** The thread is there from the start. */
  admit(thread: number): void;
  admit(): void {
    // Only C11 needs to know who may still read an old value.
  }

  /** The thread will not move again. */
  retire(thread: number): void;
  retire(): void {
    // As above.
  }

  /** Runs the top level and the constructor, as one step of thread 0. Throws their `Fault`. */
  setUp(args: Value[]): Step {
    const { current, image } = this;
    const { poolWords } = this.options;
    this.construct(args);
    current.work = this.fuelGranted - this.fuel;
    current.site = this.site;
    const words = this.top - image.initialHeap.length;
    if (poolWords && words > poolWords)
      this.exceed(`${words} words of memory were allocated, but this test allows a pool of ${poolWords}`);
    for (const root of this.roots()) this.publish(root);
    this.constructing = false;
    this.setupEnd = this.top;
    return current;
  }

  runFlush(thread: number, move: Move): Step {
    const step = this.current;
    step.begin(thread, move, null);
    this.thread = thread;
    try {
      this.model.flush(thread);
    } catch (error) {
      this.endEarly(error);
    }
    return step;
  }

  /** One step of a thread: it starts the call, unless it is inside one already. */
  runStep(thread: number, move: Move, call: Call | null, state: ThreadState, fuel: number): Step {
    checkSlice();
    const step = this.current;
    this.beginStep(thread, move, call);
    step.started = state.size === 0;
    this.thread = thread;
    this.mayAccess = true;
    this.fuelLimit = fuel;
    this.savedTop = 0;
    try {
      const result = step.started ? this.readResult(call!, this.begin(call!)) : this.proceed(call, state);
      step.work = this.fuelGranted - this.fuel;
      this.end(call, state, result);
    } catch (error) {
      if (this.isResult(error)) this.endWithException(state);
      else this.endEarly(error);
    }
    step.site = this.site;
    return step;
  }

  private beginStep(thread: number, move: Move, call: Call | null): void {
    this.current.begin(thread, move, call);
    this.storedInLibrary = false;
    this.frozenRead = null;
    this.fuel = this.fuelGranted = INSTALMENT;
    this.surcharge = 0;
  }

  protected beginsNextStep(): boolean {
    const { burst, current: step } = this;
    if (burst === null) return false;
    step.work = this.fuelGranted - this.fuel;
    const move = burst.goOn(step);
    if (move !== NO_MOVE) this.beginStep(step.thread, move, step.call);
    return move !== NO_MOVE;
  }

  private end(call: Call | null, state: ThreadState, result: Word): void {
    const step = this.current;
    if (step.sleepsFor !== null && !step.started && !this.storedInLibrary && !this.isAtomic) {
      step.outcome = "asleep";
      return;
    }
    this.keepFrames(state);
    if (result === SUSPENDED) return;
    step.returned = true;
    step.result = call === null || call.readsResult === false ? undefined : this.toValue(result);
  }

  private isResult(error: unknown): boolean {
    return (
      error instanceof Uncaught && this.options.throws !== undefined && (!this.isAtomic || this.isThrownAsSpecified)
    );
  }

  private endWithException(state: ThreadState): void {
    const step = this.current;
    this.keepFrames(state);
    step.work = this.fuelGranted - this.fuel;
    step.returned = this.options.throws!.isSeen = true;
    step.result = THREW;
  }

  private keepFrames(state: ThreadState): void {
    const { saved } = this;
    this.saved = state.frames;
    state.frames = saved;
    state.size = this.savedTop;
  }

  /** Gives a program's first thread its first frame. */
  launchMain(args: Value[], state: ThreadState): void {
    this.argument = this.toWord(args);
    this.launch(this.program.entries!.main, state);
  }

  /** The same, for the thread that the latest step has started. */
  launchThread(state: ThreadState): void {
    this.launch(this.program.entries!.thread, state);
  }

  private launch(entry: number, state: ThreadState): void {
    this.savedTop = 0;
    this.fuel = INSTALMENT;
    this.isLaunching = true;
    this.code.functions[entry](this, 0, UNDEFINED, UNDEFINED, this.argument);
    this.isLaunching = false;
    this.keepFrames(state);
  }

  beginThread(): Word {
    return this.isLaunching ? SUSPENDED : UNDEFINED;
  }

  override startThread(argument: Word): Word {
    if (!this.program.entries) return super.startThread(argument);
    if (!this.host) this.refuse("a thread is started before main has begun. Start it from main");
    if (this.enter() === SUSPENDED) return SUSPENDED;
    const thread = this.host.nextThread();
    if (thread < 0 && this.threads < MAX_PROGRAM_THREADS) throw new Thaw(MANY_THREADS);
    if (thread < 0) this.exceed(`more than ${MAX_PROGRAM_THREADS.toLocaleString("en")} threads were started`);
    this.model.fence(this.thread);
    this.publish((this.argument = argument));
    this.current.changesMemory = true;
    return (this.current.spawned = thread) << 1;
  }

  endProgram(): Word {
    if (this.enter() === SUSPENDED) return SUSPENDED;
    this.current.endsProgram = true;
    return UNDEFINED;
  }

  timeIsUp(seconds: Word): Word {
    this.current.timeLimit = seconds >> 1;
    this.current.gap = "long-time-outs";
    this.current.timesOut = this.host?.isTimeUp ?? true;
    return this.current.timesOut ? TRUE : FALSE;
  }

  /** Exceptions only unwind the emitted code. The caller gets them as the step's outcome. */
  private endEarly(error: unknown): void {
    const step = this.current;
    step.work = error instanceof OutOfFuel ? this.fuelGranted : this.fuelGranted - this.fuel;
    if (error instanceof Fault) {
      step.outcome = error instanceof OutOfFuel ? "out-of-fuel" : "faulted";
      step.fault = error;
    } else if (error instanceof Thaw) {
      step.outcome = "needs-thaw";
      step.thaw = error;
    } else if (error instanceof Abandoned) {
      step.outcome = "abandoned";
      step.gap = "full-heap";
    } else throw error;
  }

  private proceed(call: Call | null, { frames, size }: ThreadState): Word {
    this.frames = frames;
    this.frameTop = size;
    this.fuel -= workToResume(size);
    this.site = NONE;
    const outermost = this.code.owners[frames[size - 1] >> 1];
    try {
      const result = this.unlessThrown(outermost(this, 0, SUSPENDED));
      const isFinal = result === SUSPENDED || outermost === this.code.functions[this.program.readResult];
      return isFinal || call === null ? result : this.readResult(call, result);
    } catch (error) {
      throw this.asFault(error);
    }
  }

  /** The function of the next frame. Emitted code calls it itself, so that the engine sees one target at each place. */
  suspended(): Executable {
    return this.code.owners[this.frames[this.frameTop - 1] >> 1];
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

  override outOfFuel(): void {
    checkSlice();
    const { frozenRead, frozen } = this;
    if (frozenRead !== null && this.fuelGranted > INSTALMENT && !this.constructing)
      throw frozenRead >= 0 ? frozen.thawOfField(frozenRead) : frozen.thawOfContainer(this, ~frozenRead);
    const limit = this.fuelLimit + (this.fuelLimit < MAX_LOCAL_WORK ? 0 : Math.min(this.surcharge, MAX_SURCHARGE));
    if (this.fuelGranted >= limit) super.outOfFuel();
    const granted = Math.min(this.fuelGranted - this.fuel + INSTALMENT, limit);
    this.fuel += granted - this.fuelGranted;
    this.fuelGranted = granted;
    this.frozenRead = null;
    this.current.loopSites = [...this.current.loopSites.slice(-MAX_LOOP_SITES), this.site];
  }

  park(_object: Word, reason: Word, holder: Word): Word {
    if (this.constructing) this.refuse("the code goes to sleep, and no thread is running yet that could wake it");
    this.current.sleepsFor = reason === UNDEFINED ? null : String(this.pool.decode(reason));
    this.current.holder = holder >> 1;
    return UNDEFINED;
  }

  wantsReason(): Word {
    return TRUE;
  }

  giveReason(message: Word): Word {
    this.reason = message;
    return UNDEFINED;
  }

  /** The first time, it suspends the call; when the call is resumed, it lets it test its condition again. */
  waitInSpecification(): Word {
    if (this.mayAccess && !this.current.started) {
      this.mayAccess = false;
      return UNDEFINED;
    }
    this.park(UNDEFINED, this.reason, -2);
    return SUSPENDED;
  }

  pick(count: Word): Word {
    const step = this.current;
    step.choices = count >> 1;
    return (choiceOf(step.move) % step.choices) << 1;
  }

  wakesSpuriously(): Word {
    if (this.constructing) return FALSE;
    this.current.mayWake = true;
    return this.current.move & SPURIOUS ? TRUE : FALSE;
  }

  timeOut(): Word {
    this.current.timesOut = true;
    return UNDEFINED;
  }

  /** A search that takes no choices sees time pass. */
  clockJumps(): Word {
    if (this.enter() === SUSPENDED) return SUSPENDED;
    this.current.gap = "clock-readings";
    return this.pick(2 << 1) === 0 ? TRUE : FALSE;
  }

  /** Of a large range, the lowest few values are tried, and others spread up to the highest. */
  randomInt(boundWord: Word): Word {
    if (!this.claimStep()) return SUSPENDED;
    const bound = this.boundOf(boundWord);
    if (bound > MAX_CHOICES || this.constructing) this.current.gap = "random-values";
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

  override spendTicks(ticksWord: Word): Word {
    if (!this.claimStep()) return SUSPENDED;
    const ticks = Number(this.primitive(ticksWord));
    if (!(ticks >= 0 && ticks <= MAX_TICKS))
      throw new Fault(
        "exception",
        `work() takes from 0 to ${MAX_TICKS.toLocaleString("en")} ticks, not ${ticks}`,
        this.site,
      );
    this.current.ticks += ticks;
    this.observer?.worked?.(ticks);
    return UNDEFINED;
  }

  standAside(): Word {
    this.current.standsAside = true;
    return UNDEFINED;
  }

  hasStoodAside(): Word {
    return this.current.standsAside ? TRUE : FALSE;
  }

  override throw(exception: Word): Word {
    this.observer?.threw?.(exception);
    this.isThrownAsSpecified = false;
    return super.throw(exception);
  }

  throwAsSpecified(exception: Word): Word {
    const thrown = this.throw(exception);
    this.isThrownAsSpecified = true;
    return thrown;
  }

  log(values: Word): Word {
    this.observer?.logged?.(this.contentsOf(values));
    return UNDEFINED;
  }
}
