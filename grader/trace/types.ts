/** A failure as a student sees it. Plain JSON, stored inside reports. */
export interface Trace {
  kind: ViolationKind;
  /** The calls that each thread was given, such as `lock() unlock() | lock()`. */
  scenario: string;
  /** The constructor call, such as `new TicketLock(2)`. */
  construction: string;
  threadCount: number;
  steps: TraceStep[];
  /** The steps from this index to the end repeat for ever. */
  loopStart: number | null;
  /** The calls that never return. */
  waits: Wait[];
  /** For a history that is not linearizable: the longest order that works, and the call that cannot follow. */
  linearization: { order: ThreadCall[]; cannotFollow: ThreadCall } | null;
  /** Further sentences for the reader, shown after the steps. */
  notes: string[];
  /** What `interleave replay` needs. Null for a failure on real threads that no controlled run reproduced. */
  replay: ReplayRecord | null;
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
  | "race";

/** One shared access, with the call that starts just before it and the return that follows it. */
export interface TraceStep {
  thread: number;
  /** Line of the submission, from 1. */
  line: number | null;
  /** Such as `this.top.compareAndSet(Node#2, Node#3) → false`. Empty when the step touches nothing shared. */
  text: string;
  /** Such as `push(1)`. */
  starts?: string;
  /** Such as `pop() → 2`. */
  returns?: string;
  /** Output of `console.log` during the step. */
  logs?: string[];
  /** Set on a folded spin: how many steps it stands for. */
  folded?: number;
  /** Set on the steps that the message is about. */
  culprit?: boolean;
}

export interface Wait {
  thread: number;
  call: string;
  line: number | null;
  /** What it sleeps on, such as `this.mutex.lock()`. Null for a thread that keeps running. */
  on: string | null;
  heldBy: number | null;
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
  poolWords: number | null;
  methods: string[] | null;
  args: string;
  scenario: string;
  forever: boolean;
  thawed: string[];
  leadIn: number[];
  loop: number[] | null;
}
