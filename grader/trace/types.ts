import type { Place } from "../program/place.ts";
import type { MeasureName } from "../support/check-names.ts";

/** A failure as a student sees it. Plain JSON, stored inside reports. */
export interface Trace {
  kind: ViolationKind;
  /** The calls that each thread was given, such as `lock() unlock() | lock()`. Empty for a program. */
  scenario: string;
  /** The constructor call, such as `new TicketLock(2)`, or for a program `main(2, 3)`. */
  construction: string;
  /** For a program: how many were started, the first included. */
  threadCount: number;
  steps: TraceStep[];
  /** The steps from this index to the end repeat for ever. */
  loopStart: number | null;
  /** The calls that never return. */
  waits: Wait[];
  /** For a history that is not linearizable: the longest order that works, less its first `leftOut` calls, and the call that cannot follow. */
  linearization: { order: ThreadCall[]; cannotFollow: ThreadCall; leftOut?: number } | null;
  /** Further sentences for the reader, shown after the steps. */
  notes: string[];
  /** What `interleave replay` needs. Null for a failure on real threads that no controlled run reproduced. */
  replay: ReplayRecord | null;

  // Older reports have none of the fields below.

  /** The calls that were made before the first step, and are not shown: `255 calls each of put and take`. */
  before?: string;
  /** The state before the first step. Absent for a calls-only trace, and when the constructor failed. */
  start?: StateChange;
  /** Who can move first. */
  choices?: Choice[];
  /** The states grew too large: the steps from this index on have no `change` and no `choices`, but for a program's last few. */
  statesEndAt?: number;
  /** Every call that was made, in order of starting. In a program: its driver's calls of the submission. */
  calls?: CallSpan[];
  race?: [RaceAccess, RaceAccess];
  aba?: AbaSteps;
  /** Earlier steps that led to the failure, in order. */
  causes?: Cause[];
  /** Under C11: the least strengthening of the submission's orderings that rules this run out. */
  advice?: Advice;
  /** The thread that starves, is overtaken, blocks or spins. */
  victim?: number;
  /** The test failed on real threads. If `replay` is null too, the steps are only calls and returns. */
  realThreads?: boolean;
  /** For a run that is too costly: the lines that pay, dearest first. */
  costs?: LineCost[];

  // Only a program's trace has these.

  isProgram?: boolean;
  driver?: TraceDriver;
  fault?: TraceFault;
  /** Threads that ended with an exception which no `join` had passed on. */
  deaths?: Death[];
  /** For a run whose work or span is over its bound. */
  ticks?: TraceTicks;
}

/** Its two parts make one sentence, with a comma between them. */
export interface Advice {
  /** Such as `With "release" at line 7 and "acquire" at line 12`. */
  condition: string;
  /** Such as `thread 1's read at line 13 could not have seen 0`. */
  outcome: string;
  changes: OrderingChange[];
}

export interface OrderingChange extends Place {
  /** Such as `"release"`, or in Java `setRelease`. */
  to: string;
}

export interface TraceTicks {
  measure: "work" | "span";
  bound: number;
  /** Where it was measured, such as `at size 16`. */
  at?: string;
  work: number;
  span: number;
}

export interface LineCost {
  file?: string;
  line: number;
  /** In the unit of the test's measure. */
  amount: number;
}

export interface TraceDriver {
  file: string;
  /** The classes that only it declares. */
  types: string[];
}

export interface TraceFault extends Place {
  /** Absent if `main` had not begun. */
  thread?: number;
  /** The driver's call in which it happened. */
  call?: string;
  /** Such as `an assertion failed`. */
  text: string;
}

/** Its place is where the exception was thrown. */
export interface Death extends Place {
  thread: number;
  /** Such as `Error: no such task`. */
  text: string;
}

export interface Explanation {
  /** One plain sentence. */
  message: string;
  trace: Trace;
}

export type ViolationKind =
  | "not-linearizable"
  | "exception"
  | "limit"
  | "forbidden"
  | "deadlock"
  | "lost-wake-up"
  | "livelock"
  | "starvation"
  | "overtaking"
  | "blocking"
  | "no-progress"
  | "busy-waiting"
  | "race"
  /** The code uses a memory ordering that the test withholds. */
  | "ordering"
  | "too-costly";

/** One shared access, with the call that starts just before it and the return that follows it. */
export interface TraceStep extends Place {
  thread: number;
  /** Only on a use of something forbidden, which becomes a diagnostic. */
  column?: number;
  /** Such as `this.top.compareAndSet(Node#2, Node#3) → false`. Empty when the step touches nothing shared. */
  text: string;
  /** Such as `push(1)`. */
  starts?: string;
  /** Such as `pop() → 2`. */
  returns?: string;
  /** The driver's call that ends with an exception. */
  throwsFrom?: string;
  /** The driver's calls that touch nothing shared, and lie before or after the step's access. A last `…` stands for more. */
  callsBefore?: string[];
  callsAfter?: string[];
  /** The thread that it starts. */
  spawned?: number;
  /** It is the last step of a program's thread. */
  ends?: boolean;
  /** The step is in code that is not shown, and its text only says so. */
  unseen?: "library" | "driver";
  /** Output of `console.log` or `System.out` during the step. */
  logs?: string[];
  /** The indices of the `logs` that a driver printed. */
  driverLogs?: number[];
  /** Set on a folded spin: how many steps it stands for. */
  folded?: number;
  /** In a run that is too costly: what this step pays. */
  cost?: number;
  /** Under C11, if its access met an older write than the latest: `Stale read: sees the initial 0, and misses …`. */
  stale?: string;
  /** Set on the steps that the message is about. */
  culprit?: boolean;
  /** The oldest write in the thread's store buffer reaches memory. The thread itself does not move. */
  flush?: boolean;
  /** The `Choice.move` that this step took. Absent on a folded step, and on the one that only states a fault. */
  move?: number;
  /** What differs after this step. Present, if only as `{}`, wherever the state is known. */
  change?: StateChange;
  /** Who can move after this step. Empty when the run is over. */
  choices?: Choice[];
}

export interface Wait extends Place {
  thread: number;
  /** In a program it is empty, unless the thread is in a call that a driver has made. */
  call: string;
  /** What it sleeps on, such as `this.mutex.lock()`. Null for a thread that keeps running. */
  on: string | null;
  heldBy: number | null;
  /** The holder is a program's thread that ended without letting go. */
  holderHasEnded?: boolean;
  /** Its place is in the test's driver. */
  inDriver?: boolean;
  /** The thread whose end it waits for. */
  joins?: number;
  /** The mutex, condition, semaphore or atomic that it sleeps on. */
  resource?: Resource;
}

export interface ThreadCall {
  thread: number;
  /** Such as `pop() → 2`. */
  text: string;
}

export interface ReplayRecord {
  formatVersion: 1;
  sourceHash: string;
  problem: string;
  property: string;
  memory: string;
  withhold?: string[];
  poolWords: number | null;
  methods: string[] | null;
  /** These four are left out at their defaults. */
  bypass?: number;
  fairness?: string;
  mayWait?: boolean;
  running?: number;
  args: string;
  /** The warm-up, if there is one. A turn is written as a scenario in which one thread has calls, such as `| take()`. */
  before?: { turns: string[]; times: number }[];
  /** Set if the warm-up made its choices at random. */
  seedOfBefore?: number;
  scenario: string;
  forever: boolean;
  /** Set for a run of a program. `args` are then those of its `main`, and `scenario` is empty. */
  program?: { driver?: string; threadCount: number };
  cost?: { measure: MeasureName; bound: number; at?: string; lengths?: number[]; alone?: number[] };
  thawed: string[];
  leadIn: number[];
  /** In place of a program's long `leadIn`: the moves with commas between them, deflated and in base 64. */
  packedLeadIn?: string;
  loop: number[] | null;
}

/** Step numbers here and below are indices into `Trace.steps`. */
export interface CallSpan {
  thread: number;
  /** Such as `pop() → 2`, or `pop()` while it is pending. */
  text: string;
  first: number;
  /** Null for a call that has not returned when the trace ends. */
  last: number | null;
  /** Its place, from 0, in the longest order that works. */
  order?: number;
  /** The call that cannot be linearized. */
  cannotFollow?: boolean;
}

export interface RaceAccess extends Place {
  step: number;
  thread: number;
  isWrite: boolean;
  /** Such as `this.count`. */
  place: string;
  /** It is the making of the object that `place` names, which under C11 counts as writing all of it. */
  makes?: boolean;
}

export interface Cause {
  step: number;
  /**
   * `stale-read`: another thread changed the value before this one wrote over it.
   * `buffered-write` and `missed-write`: a write that a store buffer held back, and the read that did not see it.
   * `private-access`: one side of a race that was no step of its own, as when its object was not yet shared.
   * `unseen-write`: under C11, the latest write that a stale read missed.
   */
  kind: "stale-read" | "missed-write" | "buffered-write" | "lock-taken" | "death" | "private-access" | "unseen-write";
  /** Such as `Takes the lock that thread 1 waits for`. */
  text: string;
}

export interface AbaSteps {
  thread: number;
  /** The reference that went and came back, such as `Node#1`. */
  value: string;
  read: number;
  /** The steps in between that wrote the reference. The last one put it back. */
  changes: number[];
  /** The compare-and-set that succeeded all the same. */
  trusted: number;
}

/**
 * To get the state after a step, begin with nothing and apply `Trace.start` and then each step's `change`:
 * an object replaces the one with its `id`, and a thread the one with its number.
 */
export interface StateChange {
  objects?: ShownObject[];
  /** The ids of objects that are no longer shown. */
  removed?: string[];
  threads?: ShownThread[];
  /** This state has more objects than are shown. It holds for this state only. */
  cut?: boolean;
}

export interface ShownObject {
  /** Its name in the steps' texts: `this`, `Node#2`, `Mutex#1`, `Array#1`; `top level`, or a class for its statics. */
  id: string;
  /** Such as `TreiberStack`, `Node`, `Array`, `Map` or `Mutex`. */
  type: string;
  /** A `list` has indices for names, and a `map` keys. `sync` is a mutex, condition, semaphore or atomic. */
  kind: "object" | "variables" | "list" | "map" | "sync";
  /**
   * `shared`: reached from `this` or the top level. `local`: only from a thread's locals or store buffer.
   * `unreachable`: it was shared, and nothing leads to it any more. The latest few of those stay on show.
   */
  reach: "shared" | "local" | "unreachable";
  slots: Slot[];
  /** How many further slots are left out. */
  more?: number;
  /** Its class is the driver's, or only the driver's variables lead to it. */
  ofDriver?: boolean;
}

/** A field, element, entry or local variable. */
export interface Slot {
  name: string;
  /** Always fit to print: `3`, `null`, `"a"`, `Node#2`, `thread 1`. */
  text: string;
  /** The id of the object that it refers to. That object is missing only from a state that is `cut`. */
  ref?: string;
  /** The value is inside an atomic of this class, such as `AtomicRef`, which gets no box of its own. */
  atomic?: string;
  /** Such as `stamp 3`, `marked` or `unmarked`. */
  tag?: string;
  /** It is a variable of the driver's top level, or a write that the driver has buffered. */
  ofDriver?: boolean;
  /** The object that it refers to is of one of the driver's classes. */
  refersToDriver?: boolean;
}

/** Its place is that of its next step, or of its failure. */
export interface ShownThread extends Place {
  thread: number;
  /** `running` is inside a call and able to move, which includes spinning. `failed` has thrown or hit a limit. */
  status: "not-started" | "running" | "asleep" | "between-calls" | "finished" | "failed";
  /** The call that it is in, or will make next. Null when finished, and in a program outside a driver's calls. */
  call: string | null;
  /** The student's functions that it is in, outermost first. */
  frames: ShownFrame[];
  /** How many outer frames are left out. */
  moreFrames?: number;
  asleep?: { on: string; heldBy: number | null; joins?: number; resource?: Resource };
  /** Under TSO only: its writes that have not reached memory, oldest first. A name is a place, such as `this.flag[0]`. */
  buffer?: Slot[];
  /** Under C11 only: the atomics of which it may still read an older value. A text lists those, as in `0 or 1`. */
  older?: Slot[];
}

export interface ShownFrame extends Place {
  /** Such as `push`. */
  name: string;
  /** The parameters and variables in scope, each with the last value written to it. */
  locals: Slot[];
  ofDriver?: boolean;
}

export interface Resource {
  /** The `ShownObject.id`, such as `Mutex#1`. Two threads wait for the same thing when these are equal. */
  id: string;
  /** A path to it, such as `this.forks[1]`, or else the id. */
  label: string;
}

/** A move that can be made. Why a thread has none is in its `ShownThread.status`. */
export interface Choice {
  /** What to send in `ExploreRequest.moves`. */
  move: number;
  thread: number;
  /** It moves the thread's oldest buffered write to memory. */
  flush?: boolean;
  /** Tells a thread's several choices apart: `wakes spuriously`, `draws 1`, `wakes waiter 2 of 2`, `sees the initial 0`. */
  detail?: string;
  /** The detail tells of an access that a driver makes. */
  ofDriver?: boolean;
}

/** The body of `POST /api/v1/submissions/:id/explore` and `/runs/:id/explore`, besides `test` and `result`. */
export interface ExploreRequest {
  /** How many of the trace's steps to keep: 0 branches at the start, and `i + 1` after `steps[i]`. */
  keep: number;
  /** All the choices made since then, at most 200. With none, the answer says who can move there. */
  moves: number[];
  /** Set if `keep` counts the steps of a trace that came as `Exploration.foundAgain`. */
  foundAgain?: boolean;
}

/** Step numbers count through the kept steps and on into the new ones, as if they were one trace. */
export interface Exploration {
  /** The whole state after the kept steps, to be applied to nothing. */
  start: StateChange;
  /** One for each move, each with its `change` and `choices`. */
  steps: TraceStep[];
  /** Who can move now. */
  choices: Choice[];
  /** The calls of the kept and the new steps. */
  calls: CallSpan[];
  outcome: Outcome;
  driver?: TraceDriver;
  /**
   * Set if the kept steps were recorded by another release, and cannot be taken in this one. It is a failure of the same
   * code and scenario, to be shown in place of the stored one. The rest of the answer is then for its start, with no moves.
   */
  foundAgain?: Explanation;
}

export type Outcome =
  /** `stopped`: the run is as long as exploring allows. `waiting`: all are asleep, and the problem lets them be. */
  | { status: "going-on" | "finished" | "waiting" | "stopped"; message: string }
  /** Includes a deadlock. After a loop there are still choices, since another schedule may leave it. */
  | ({ status: "violation"; message: string } & Pick<
      Trace,
      | "kind"
      | "loopStart"
      | "waits"
      | "linearization"
      | "notes"
      | "race"
      | "aba"
      | "causes"
      | "advice"
      | "victim"
      | "fault"
      | "deaths"
      | "costs"
      | "ticks"
    >);
