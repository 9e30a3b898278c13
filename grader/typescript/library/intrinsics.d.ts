// Operations of the runtime that only the library can name. Each becomes one instruction.
declare module "interleave:intrinsics" {
  /** The mark of a missing array element. It must never reach a submission. */
  export function $hole(): never;
  /** Like `array[index]`, but gives the hole for a missing element. */
  export function $getElement<T>(array: T[], index: number): T;
  export function $isArray(value: unknown): value is unknown[];
  export function $ownKeys(value: unknown): string[];
  export function $call(callee: unknown, self: unknown, ...args: unknown[]): unknown;
  export function $native<T>(name: string, ...args: unknown[]): T;
  export function $toText(value: unknown): string;

  export function $threadId(): number;
  export function $threadCount(): number;
  /** These are explained in program/operations.ts. */
  export function $startThread(argument: object): number;
  export function $beginThread(): void;
  export function $thrownAt(): number;
  export function $throwAt(error: unknown, site: number): never;
  export function $pause(): void;
  /** A pause, unless the code is compiled to count ticks. */
  export function $spendTicks(ticks: number): void;
  /** A pause in which the thread gives up the processor. */
  export function $standAside(): void;
  export function $randomInt(bound: number): number;
  export function $fence(order: unknown): void;
  /** Both end the run, and no `catch` sees them. */
  export function $fail(message: string): never;
  export function $unsupported(message: string): never;

  /** Lets another thread move before the atomic access that follows. */
  export function $step(object: object): void;
  /** The same, for an atomic's method: the loads and stores of one word that follow are one access of that kind. */
  export function $access(object: object, kind: AccessKind, order: unknown): void;
  /** Like `$enter`, for an atomic whose value is the object's first two fields. */
  export function $accessPair(object: object, kind: AccessKind, order: unknown): void;
  /** What a `compare` of such a pair must find. The hole stands for any tag. */
  export function $expectPair(reference: unknown, tag: unknown): void;
  export type AccessKind = "load" | "store" | "update" | "compare";
  /** Atomic accesses to a `#private` field, given as `this.#field`. They are not steps themselves. */
  export function $load<T>(field: T): T;
  export function $store<T>(field: T, value: T): void;
  export function $exchange<T>(field: T, value: T): T;
  export function $compareAndSwap<T>(field: T, expected: T, value: T): boolean;

  /** The same, on a block of slots. The index must have been checked. */
  export interface Slots<T> {
    readonly holds?: T;
  }
  export function $newAtomicSlots<T = number>(length: number): Slots<T>;
  /** One slot per thread, at first the hole. What they hold stays private to its thread. */
  export function $newThreadSlots<T>(): Slots<T>;
  export function $loadSlot<T>(slots: Slots<T>, index: number): T;
  export function $storeSlot<T>(slots: Slots<T>, index: number, value: T): void;
  export function $exchangeSlot<T>(slots: Slots<T>, index: number, value: T): T;
  export function $compareAndSwapSlot<T>(slots: Slots<T>, index: number, expected: T, value: T): boolean;

  /** A queue of threads in one value, which is 0 when it is empty: see program/wait-queues.ts. */
  export function $queueLength(queue: number): number;
  export function $queueFirst(queue: number): number;
  export function $queuePosition(queue: number, thread: number): number;
  export function $queueAdd(queue: number, thread: number, keepsOrder: boolean): number;
  export function $queueRemove(queue: number, position: number): number;

  /** A step. All that follows, up to `$leave` or `$park`, is atomic with respect to the object. */
  export function $enter(object: object): void;
  export function $leave(object: object): void;
  /** Leaves, and sleeps until something has changed. `$enter` must follow at once. */
  export function $park(object: object, reason: Reason, holder: number): void;
  export type Reason = "mutex" | "permit" | "signal" | "thread" | "channel";
  /** Known when compiling. An `if` with no `else` whose condition begins with it is left out where it is false. */
  export function $canBeInterrupted(): boolean;
  /** The scheduler's choice among `count` options, at most once between `$enter` and `$leave`. */
  export function $pick(count: number): number;
  export function $wakesSpuriously(): boolean;
  /** Says that a timed wait has ended because its time is up. */
  export function $timeOut(): void;
  /** A step, and the scheduler's choice. */
  export function $clockJumps(): boolean;
  /** Writes `value` if `expected` is there, and gives what was. It is atomic, is no step, and orders nothing. */
  export function $swapUnordered<T>(field: T, expected: T, value: T): T;
  /** Like that, but never dropped when the result is unused. The first gives what was there, and the second the sum. */
  export function $exchangeUnordered<T>(field: T, value: T): T;
  export function $addUnordered(field: number | undefined, change: number): number;
  export function $waitInSpecification(): void;
  export function $wantsReason(): boolean;
  /** What it would mean if the call returned in spite of the wait that follows. */
  export function $giveReason(message: string): void;
}
