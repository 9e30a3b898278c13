import { $enter, $leave, $load, $park, $pick, $store, $threadId, $wakesSpuriously } from "interleave:intrinsics";
import { queueAdd, queueLength, queuePosition, queueRemove } from "./wait-queue.ts";

const NOBODY = -1;

export class Mutex {
  readonly #fair: boolean;
  #owner = NOBODY;
  /** Used only when fair. */
  #contenders = 0;

  constructor(fair = false) {
    this.#fair = fair;
  }

  lock(): void {
    $enter(this);
    this._takeAndLeave();
  }

  tryLock(): boolean {
    $enter(this);
    const isFree = $load(this.#owner) === NOBODY && $load(this.#contenders) === 0;
    if (isFree) $store(this.#owner, $threadId());
    $leave(this);
    return isFree;
  }

  unlock(): void {
    this._enterAsOwner("unlock()");
    this._release();
    $leave(this);
  }

  newCondition(): Condition {
    return new Condition(this, this.#fair);
  }

  _takeAndLeave(): void {
    if (this.#fair) $store(this.#contenders, queueAdd($load(this.#contenders), $threadId(), true));
    while ($load(this.#owner) !== NOBODY || queuePosition($load(this.#contenders), $threadId()) > 0) {
      $park(this, "mutex", $load(this.#owner));
      $enter(this);
    }
    if (this.#fair) $store(this.#contenders, queueRemove($load(this.#contenders), 0));
    $store(this.#owner, $threadId());
    $leave(this);
  }

  _enterAsOwner(operation: string): void {
    $enter(this);
    if ($load(this.#owner) === $threadId()) return;
    $leave(this);
    throw new Error(`${operation} was called by a thread that does not hold the mutex`);
  }

  _release(): void {
    $store(this.#owner, NOBODY);
  }
}

/** Its state is guarded by entering its mutex, so that releasing and going to sleep are one step. */
class Condition {
  readonly #mutex: Mutex;
  readonly #fair: boolean;
  #sleepers = 0;

  constructor(mutex: Mutex, fair: boolean) {
    this.#mutex = mutex;
    this.#fair = fair;
  }

  wait(): void {
    this.#mutex._enterAsOwner("wait()");
    this.#mutex._release();
    $store(this.#sleepers, queueAdd($load(this.#sleepers), $threadId(), this.#fair));
    for (let position; (position = queuePosition($load(this.#sleepers), $threadId())) >= 0;) {
      if ($wakesSpuriously()) {
        $store(this.#sleepers, queueRemove($load(this.#sleepers), position));
      } else {
        $park(this.#mutex, "signal", NOBODY);
        $enter(this.#mutex);
      }
    }
    this.#mutex._takeAndLeave();
  }

  signal(): void {
    this.#mutex._enterAsOwner("signal()");
    const sleepers = $load(this.#sleepers);
    if (sleepers > 0) $store(this.#sleepers, queueRemove(sleepers, this.#fair ? 0 : $pick(queueLength(sleepers))));
    $leave(this.#mutex);
  }

  signalAll(): void {
    this.#mutex._enterAsOwner("signalAll()");
    $store(this.#sleepers, 0);
    $leave(this.#mutex);
  }
}

class Permits {
  readonly #fair: boolean;
  #permits: number;
  /** Used only when fair. */
  #contenders = 0;

  constructor(permits: number, fair: boolean) {
    this.#permits = permits;
    this.#fair = fair;
  }

  _acquire(): void {
    $enter(this);
    if (this.#fair) $store(this.#contenders, queueAdd($load(this.#contenders), $threadId(), true));
    while (!($load(this.#permits) >= 1) || queuePosition($load(this.#contenders), $threadId()) > 0) {
      $park(this, "permit", NOBODY);
      $enter(this);
    }
    if (this.#fair) $store(this.#contenders, queueRemove($load(this.#contenders), 0));
    $store(this.#permits, $load(this.#permits) - 1);
    $leave(this);
  }

  _tryAcquire(): boolean {
    $enter(this);
    const isFree = $load(this.#permits) - queueLength($load(this.#contenders)) >= 1;
    if (isFree) $store(this.#permits, $load(this.#permits) - 1);
    $leave(this);
    return isFree;
  }

  _release(permits: number, most: number): void {
    $enter(this);
    $store(this.#permits, Math.min($load(this.#permits) + permits, most));
    $leave(this);
  }
}

export class Semaphore extends Permits {
  constructor(permits: number, fair = false) {
    super(permits, fair);
  }

  acquire(): void {
    this._acquire();
  }

  tryAcquire(): boolean {
    return this._tryAcquire();
  }

  release(permits = 1): void {
    if (!(permits >= 0)) throw new RangeError(`Cannot release ${permits} permits`);
    this._release(permits, Infinity);
  }
}

export class BinarySemaphore extends Permits {
  constructor(available: boolean, fair = false) {
    super(available ? 1 : 0, fair);
  }

  acquire(): void {
    this._acquire();
  }

  tryAcquire(): boolean {
    return this._tryAcquire();
  }

  release(): void {
    this._release(1, 1);
  }
}
