import {
  $addUnordered,
  $beginThread,
  $canBeInterrupted,
  $enter,
  $exchangeUnordered,
  $leave,
  $load,
  $park,
  $spendTicks,
  $startThread,
  $store,
  $throwAt,
  $thrownAt,
} from "interleave:intrinsics";
import { Interrupts } from "./interrupts.ts";

const RUNNING = 0;
const RETURNED = 1;
const THREW = 2;
const RETHROWN = 3;

class Task<T> {
  readonly #body: () => T;
  #state = RUNNING;
  #thread = -1;
  /** What the body returned or threw, and where it threw. */
  #outcome: unknown;
  #site = -1;
  /** The task that threw before this one did. */
  #earlier: Task<unknown> | undefined;

  constructor(body: () => T) {
    this.#body = body;
  }

  join(): T {
    $enter(this);
    while ($load(this.#state) === RUNNING) {
      if ($canBeInterrupted() && Interrupts._take()) Interrupts._leaveAndThrow(this);
      $park(this, "thread", $addUnordered(this.#thread, 0));
      $enter(this);
    }
    const hasThrown = $load(this.#state) !== RETURNED;
    if (hasThrown) $exchangeUnordered(this.#state, RETHROWN);
    $leave(this);
    if (hasThrown) $throwAt($load(this.#outcome), $load(this.#site));
    return $load(this.#outcome) as T;
  }

  interrupt(): void {
    $enter(this);
    Interrupts._set($addUnordered(this.#thread, 0));
    $leave(this);
  }

  _start(): void {
    Threads._count(1);
    $exchangeUnordered(this.#thread, $startThread(this));
  }

  _run(): void {
    const body = this.#body;
    let result: T;
    try {
      result = body();
    } catch (error) {
      return this.#end(THREW, error, $thrownAt());
    }
    this.#end(RETURNED, result, -1);
  }

  #end(state: number, outcome: unknown, site: number): void {
    $enter(this);
    $store(this.#outcome, outcome);
    $store(this.#site, site);
    $store(this.#state, state);
    if (state === THREW) $store(this.#earlier, Threads._noteFailure(this));
    $leave(this);
  }

  /** Throws what this task or an earlier one threw, unless a `join` has passed that on. */
  _throwUnseen(): void {
    $load(this.#earlier)?._throwUnseen();
    if ($load(this.#state) === THREW) $throwAt($load(this.#outcome), $load(this.#site));
  }
}

/** What a program's threads have in common. None of it orders anything. */
class Threads {
  static #main: ((...args: unknown[]) => unknown) | undefined;
  /** Those that are alive, less one. Undefined stands for 0. */
  static #others: number | undefined;
  static #latestFailure: Task<unknown> | undefined;

  static _setMain(main: () => unknown): void {
    $store(Threads.#main, main);
  }

  static _main(): (...args: unknown[]) => unknown {
    return $load(Threads.#main)!;
  }

  static _count(change: number): number {
    return $addUnordered(Threads.#others, change);
  }

  /** Gives the one before. */
  static _noteFailure(task: Task<unknown> | undefined): Task<unknown> | undefined {
    return $exchangeUnordered(Threads.#latestFailure, task);
  }

  /** Only when the last thread ends is it known that nobody will catch what a task threw. */
  static _end(): void {
    if (Threads._count(-1) < 0) Threads._noteFailure(undefined)?._throwUnseen();
  }
}

export function setMain(main: () => unknown): void {
  Threads._setMain(main);
}

export function runMain(args: unknown[]): void {
  $beginThread();
  const main = Threads._main();
  main(...args);
  Threads._end();
}

export function runTask(task: Task<unknown>): void {
  $beginThread();
  task._run();
  Threads._end();
}

export function spawn<T>(body: () => T): Task<T> {
  const task = new Task(body);
  task._start();
  return task;
}

export function work(ticks: number): void {
  $spendTicks(ticks);
}
