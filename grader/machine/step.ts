import { NONE } from "../program/program.ts";
import type { Fault } from "../runtime/fault.ts";
import type { Call, Value } from "../runtime/value.ts";
import { Footprint } from "./footprint.ts";
import type { Thaw } from "./frozen-memory.ts";
import { choiceOf, SPURIOUS, withChoice, type Move } from "./move.ts";

/** After any but the first two, the machine is part-way through a step, and must be restored before it moves again. */
export type StepOutcome =
  | "moved"
  /** The thread cannot move, and the state has not changed. */
  | "asleep"
  /** The submission did something that fails every property. See `fault`. */
  | "faulted"
  /**
   * The step did not end within its fuel. `fault` is what to report if that counts as a failure.
   * A search's `Runner` decides that, and changes the outcome to `faulted` or `abandoned`.
   */
  | "out-of-fuel"
  /** The run cannot be followed further, through no fault of the submission. */
  | "abandoned"
  /** The step changes memory that was assumed constant. See `thaw`. */
  | "needs-thaw";

/** Behaviour that the machine leaves out. A search that meets one of these is no proof. */
export type MachineGap =
  /** Some values of a `randomInt`: one with a large bound, or one in the constructor. */
  | "random-values"
  /** Other readings of the clock than those in which it stands still or jumps by an hour. */
  | "clock-readings"
  /** Runs in which writes stay buffered for longer than the machine can hold them. */
  | "buffered-writes"
  /** Runs in which an atomic gives a value that is many writes old. */
  | "old-writes"
  /** Runs in which a program's long time-out ends while other threads can still move. */
  | "long-time-outs"
  /** The rest of a run that has filled the heap. */
  | "full-heap";

const NO_SITES: readonly number[] = [];

/** What one move did. A machine reuses one object for all its steps, so keep a `copy` to outlast the next. */
export class Step {
  outcome: StepOutcome = "moved";
  move: Move = 0;
  thread = 0;
  /** The call that the thread is in. Null for a flush, for the constructor, and in a program, which has no history. */
  call: Call | null = null;
  started = false;
  /** In a program: the thread has ended. */
  returned = false;
  /** The thread that it started, or -1. */
  spawned = -1;
  /** It ended all of a program's threads. */
  endsProgram = false;
  /** Meaningful only if the call `returned`. */
  result: Value = undefined;
  /** How many options the step had. `withChoice` gives the moves that take the others. */
  choices = 1;
  /** The thread could also have woken spuriously. */
  mayWake = false;
  /** A timed wait ended because its time was up. */
  timesOut = false;
  /** The length of a long time-out, in seconds. Meaningful only with the gap `long-time-outs`. */
  timeLimit = 0;
  /** The thread called `sleep` or `yield`. It can still move. */
  standsAside = false;
  /** Set if the thread sleeps after this step: one of the library's reasons, or a specification's message. */
  sleepsFor: string | null = null;
  /** The thread that holds what it sleeps for, or -1. */
  holder = -1;
  /** Whether other threads may now read something different. */
  changesMemory = false;
  /** Local work done: loop turns, calls and allocated words. A step that ran out of fuel counts for all of that fuel. */
  work = 0;
  /** For a call of `work`, which is a step only in code that is compiled to count ticks. */
  ticks = 0;
  /** The last place in the source that the step reached. */
  site: number = NONE;
  /** Where it had to ask for more fuel, each time that it did: a sample of the loops that made it long. */
  loopSites: readonly number[] = NO_SITES;
  gap: MachineGap | null = null;
  fault: Fault | null = null;
  thaw: Thaw | null = null;
  footprint: Footprint = new Footprint();
  /** Only under C11: its access of a shared atomic. The place is its position in the heap. A stale one met an older write than the latest. */
  atomic: { place: number; isStale: boolean } | null = null;
  /** Only under C11, when it starts a call. By thread: how many of its latest returns do not happen before that. */
  unseenReturns: readonly number[] | null = null;

  begin(thread: number, move: Move, call: Call | null): void {
    this.outcome = "moved";
    this.move = move;
    this.thread = thread;
    this.call = call;
    this.started = this.returned = this.mayWake = this.timesOut = this.standsAside = this.changesMemory = false;
    this.choices = 1;
    this.sleepsFor = this.gap = this.fault = this.thaw = null;
    this.holder = this.spawned = -1;
    this.endsProgram = false;
    this.work = this.ticks = this.footprint.length = 0;
    this.site = NONE;
    this.loopSites = NO_SITES;
  }

  /** The move that takes this step, with its choice reduced to one that the step had. */
  get normalMove(): Move {
    const move = this.mayWake ? this.move : this.move & ~SPURIOUS;
    return withChoice(move, this.choices === 1 ? 0 : choiceOf(move) % this.choices);
  }

  copy(): Step {
    return Object.assign(new Step(), this, { footprint: this.footprint.copy() });
  }
}
