import { MAX_PROGRAM_THREADS, MAX_THREADS } from "../program/limits.ts";
import type { Program } from "../program/program.ts";
import type { Fault } from "../runtime/fault.ts";
import type { Scenario } from "../runtime/scenario.ts";
import type { Value } from "../runtime/value.ts";

/**
 * Words of the control array. Most of a round's time goes to passing cache lines between cores, so words that are
 * written together share a line, and those that are mostly read keep away from them.
 */
const LINE = 16;
export const ROUND = 0 * LINE;
export const INSTANCE = ROUND + 1;
/** The latest round that a worker other than the first has begun. */
export const JOINED = ROUND + 2;
export const FINISHED = 1 * LINE;
/** The threads that will take no more steps. They say so before they are finished, so that nobody stalls for them. */
export const OUT_OF_STEPS = FINISHED + 1;
export const WORK = FINISHED + 2;
export const STALLED = FINISHED + 3;
/** By worker: the clock at which its stall ends. */
export const STALLED_UNTIL = FINISHED + 4;
/** Counts the steps that are taken while some thread is stalled. */
export const CLOCK = 3 * LINE;
/** Counts calls and returns: it is their order. */
export const EVENT_COUNT = CLOCK + 1;
export const OUTCOME = 4 * LINE;
export const LAP_MARKS = OUTCOME + 1;
export const LAPS = OUTCOME + 2;
export const LONG_HANGS = OUTCOME + 3;
export const NEVER_CHANGES = OUTCOME + 4;
/** Changes whenever a blocking primitive does, which is when sleepers look again. */
export const VERSION = 5 * LINE;
export const ASLEEP = 6 * LINE;
/** How many workers have given their cores away until a word changes. */
export const WAITERS = 7 * LINE;
/** Of a program's threads: how many have been started, have got a worker, and have ended; and the most alive at once. */
export const STARTED = 8 * LINE;
export const SEATED = STARTED + 1;
export const ENDED = STARTED + 2;
export const MOST_ALIVE = STARTED + 3;
/** The sleepers that have a long time-out. */
export const TIMED = STARTED + 4;
/** By worker: the version at which it went to sleep. */
export const ASLEEP_AT = 9 * LINE;
/** By worker, for those that are `TIMED`: the length of the time-out. */
export const TIME_LIMITS = ASLEEP_AT + MAX_THREADS;
export const LATCHES = TIME_LIMITS + MAX_THREADS;
export const LATCH_COUNT = 251;
/** Two words for each event: its thread and kind, and its result, which is the hole if the call threw. */
export const EVENTS = LATCHES + LATCH_COUNT;
export const MAX_EVENTS = 1 << 14;
/** A program has no events. In their place is what each of its threads was started with, or 0 until that is written. */
export const ARGUMENTS = EVENTS;
export const END_OF_ARGUMENTS = ARGUMENTS + MAX_PROGRAM_THREADS;
export const CONTROL_WORDS = EVENTS + 2 * MAX_EVENTS;

/** What is 0 at the start of a round, as the latches are. */
export const WORDS_OF_A_ROUND = [
  ...[FINISHED, OUT_OF_STEPS, WORK, STALLED, CLOCK, EVENT_COUNT, OUTCOME, LAP_MARKS, LAPS, VERSION, ASLEEP],
  ...[STARTED, SEATED, ENDED, MOST_ALIVE, TIMED],
];

/** The value of `ROUND` when there are no more. */
export const NO_MORE_ROUNDS = -1;

/** Values of `OUTCOME`. Any but the first ends the round for every thread. */
export const RUNNING = 0;
export const HUNG = 1;
export const GIVEN_UP = 2;
export const FAULTED = 3;
/** A program has ended. */
export const COMPLETE = 4;
/** A program cannot go on without more workers, or more places for threads. */
export const CROWDED = 5;

/** Each thread allocates in a region of its own. There is no collector: the heap is reset after each round. */
export const REGION_WORDS = 1 << 22;
export const POOL_WORDS = 1 << 22;

export interface Batch {
  /** Left out when the worker has it from the batch before. */
  program?: Program;
  scenario: Scenario;
  /** A scenario has a worker for each thread. A program's threads take the next that is free. */
  workers: number;
  worker: number;
  rounds: number;
  maxWork: number;
  /** How many rounds may run on until a hang is certain. Later ones are given up early. */
  longHangs: number;
  /** An exception is a call's result, and no fault. */
  callsMayThrow?: boolean;
  seed: number;
  heap: SharedArrayBuffer;
  pool: SharedArrayBuffer;
  control: SharedArrayBuffer;
}

export interface Round {
  events: { thread: number; isReturn: boolean; result: Value; threw: boolean }[];
  outcome: number;
}

/** Each worker reports its own fault and `outgrew`. Only thread 0's reports the rest. */
export interface BatchReport {
  fault?: Fault;
  /** The thread that met the fault. */
  thread?: number;
  /** This thread gave a round up because it needed more memory or work than real threads allow. */
  outgrew?: boolean;
  rounds: number;
  overlapped: number;
  work: number;
  longHangs: number;
  /** The rounds that differ from each other. */
  distinct: Round[];
  /** For a program: how its last round ended, and the most threads that a round started, and had alive at once. */
  program?: { outcome: number; started: number; alive: number };
}
