import {
  $canBeInterrupted,
  $enter,
  $hole,
  $leave,
  $load,
  $loadSlot,
  $newThreadSlots,
  $park,
  $pick,
  $queueAdd,
  $queueLength,
  $queuePosition,
  $queueRemove,
  $store,
  $storeSlot,
  $threadId,
  $timeOut,
  $wakesSpuriously,
} from "interleave:intrinsics";
import { InterruptedError, Interrupts } from "./interrupts.ts";

// A timed wait never parks. It leaves and enters again, and so goes on for as long as the scheduler passes the thread
// over: it may time out at any step, and does in the end.

export const NOBODY = -1;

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

  tryLock(timeout?: number): boolean {
    $enter(this);
    return this._tryAndLeave(timeout !== undefined);
  }

  unlock(): void {
    this._enterAsOwner("unlock()");
    this._release();
    $leave(this);
  }

  newCondition(): Condition {
    return this._newCondition();
  }

  _newCondition(): Condition {
    return new Condition(this, this.#fair);
  }

  _takeAndLeave(): void {
    if (this.#fair) $store(this.#contenders, $queueAdd($load(this.#contenders), $threadId(), true));
    while ($load(this.#owner) !== NOBODY || $queuePosition($load(this.#contenders), $threadId()) > 0) {
      $park(this, "mutex", $load(this.#owner));
      $enter(this);
    }
    if (this.#fair) $store(this.#contenders, $queueRemove($load(this.#contenders), 0));
    $store(this.#owner, $threadId());
    $leave(this);
  }

  _tryAndLeave(isTimed: boolean): boolean {
    if ($canBeInterrupted() && isTimed && Interrupts._take()) Interrupts._leaveAndThrow(this);
    let isFree = $load(this.#owner) === NOBODY && $load(this.#contenders) === 0;
    if (isTimed && !isFree) isFree = this._linger();
    if (isFree) $store(this.#owner, $threadId());
    $leave(this);
    return isFree;
  }

  _linger(): boolean {
    if (this.#fair) $store(this.#contenders, $queueAdd($load(this.#contenders), $threadId(), true));
    $leave(this);
    $enter(this);
    const position = $queuePosition($load(this.#contenders), $threadId());
    if (this.#fair) $store(this.#contenders, $queueRemove($load(this.#contenders), position));
    if ($load(this.#owner) === NOBODY && position <= 0) return true;
    if ($canBeInterrupted() && Interrupts._take()) Interrupts._leaveAndThrow(this);
    $timeOut();
    return false;
  }

  _isOwn(): boolean {
    return $load(this.#owner) === $threadId();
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

export class ReentrantMutex extends Mutex {
  /** How often each thread has taken it beyond the first time. A wait on a condition leaves that as it is. */
  readonly #extraHolds = $newThreadSlots<number>();

  override lock(): void {
    $enter(this);
    if (!this.#reenterAndLeave()) this._takeAndLeave();
  }

  override tryLock(timeout?: number): boolean {
    $enter(this);
    return this.#reenterAndLeave() || this._tryAndLeave(timeout !== undefined);
  }

  override unlock(): void {
    this._enterAsOwner("unlock()");
    if (this.#extra() === 0) this._release();
    else this.#setExtra(this.#extra() - 1);
    $leave(this);
  }

  override newCondition(): Condition {
    return this._newCondition();
  }

  #reenterAndLeave(): boolean {
    if (!this._isOwn()) return false;
    this.#setExtra(this.#extra() + 1);
    $leave(this);
    return true;
  }

  #extra(): number {
    const extra = $loadSlot(this.#extraHolds, $threadId());
    return extra === $hole() ? 0 : extra;
  }

  #setExtra(extra: number): void {
    $storeSlot(this.#extraHolds, $threadId(), extra === 0 ? $hole() : extra);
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

  wait(timeout?: number): void {
    if (timeout !== undefined) return this.#waitInTime();
    this.#mutex._enterAsOwner("wait()");
    if ($canBeInterrupted() && Interrupts._take()) Interrupts._leaveAndThrow(this.#mutex);
    this.#mutex._release();
    $store(this.#sleepers, $queueAdd($load(this.#sleepers), $threadId(), this.#fair));
    for (let position; (position = $queuePosition($load(this.#sleepers), $threadId())) >= 0;) {
      if ($canBeInterrupted() && Interrupts._take()) this.#abandon(position);
      if ($wakesSpuriously()) {
        $store(this.#sleepers, $queueRemove($load(this.#sleepers), position));
      } else {
        $park(this.#mutex, "signal", NOBODY);
        $enter(this.#mutex);
      }
    }
    this.#mutex._takeAndLeave();
  }

  #waitInTime(): void {
    this.#mutex._enterAsOwner("wait()");
    if ($canBeInterrupted() && Interrupts._take()) Interrupts._leaveAndThrow(this.#mutex);
    this.#mutex._release();
    $store(this.#sleepers, $queueAdd($load(this.#sleepers), $threadId(), this.#fair));
    $leave(this.#mutex);
    $enter(this.#mutex);
    const position = $queuePosition($load(this.#sleepers), $threadId());
    if (position >= 0) {
      if ($canBeInterrupted() && Interrupts._take()) this.#abandon(position);
      $store(this.#sleepers, $queueRemove($load(this.#sleepers), position));
      $timeOut();
    }
    this.#mutex._takeAndLeave();
  }

  /** Only a thread that no signal has picked does this, so an interrupt never loses one. */
  #abandon(position: number): never {
    $store(this.#sleepers, $queueRemove($load(this.#sleepers), position));
    this.#mutex._takeAndLeave();
    throw new InterruptedError();
  }

  signal(): void {
    this.#mutex._enterAsOwner("signal()");
    const sleepers = $load(this.#sleepers);
    if (sleepers > 0) $store(this.#sleepers, $queueRemove(sleepers, this.#fair ? 0 : $pick($queueLength(sleepers))));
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
    if ($canBeInterrupted() && Interrupts._take()) Interrupts._leaveAndThrow(this);
    if (this.#fair) $store(this.#contenders, $queueAdd($load(this.#contenders), $threadId(), true));
    while (!($load(this.#permits) >= 1) || $queuePosition($load(this.#contenders), $threadId()) > 0) {
      if ($canBeInterrupted() && Interrupts._take()) {
        const contenders = $load(this.#contenders);
        if (this.#fair) $store(this.#contenders, $queueRemove(contenders, $queuePosition(contenders, $threadId())));
        Interrupts._leaveAndThrow(this);
      }
      $park(this, "permit", NOBODY);
      $enter(this);
    }
    if (this.#fair) $store(this.#contenders, $queueRemove($load(this.#contenders), 0));
    $store(this.#permits, $load(this.#permits) - 1);
    $leave(this);
  }

  _tryAcquire(isTimed: boolean): boolean {
    $enter(this);
    if ($canBeInterrupted() && isTimed && Interrupts._take()) Interrupts._leaveAndThrow(this);
    let isFree = $load(this.#permits) - $queueLength($load(this.#contenders)) >= 1;
    if (isTimed && !isFree) isFree = this._linger();
    if (isFree) $store(this.#permits, $load(this.#permits) - 1);
    $leave(this);
    return isFree;
  }

  _linger(): boolean {
    if (this.#fair) $store(this.#contenders, $queueAdd($load(this.#contenders), $threadId(), true));
    $leave(this);
    $enter(this);
    const position = $queuePosition($load(this.#contenders), $threadId());
    if (this.#fair) $store(this.#contenders, $queueRemove($load(this.#contenders), position));
    if ($load(this.#permits) - Math.max(position, 0) >= 1) return true;
    if ($canBeInterrupted() && Interrupts._take()) Interrupts._leaveAndThrow(this);
    $timeOut();
    return false;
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

  tryAcquire(timeout?: number): boolean {
    return this._tryAcquire(timeout !== undefined);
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

  tryAcquire(timeout?: number): boolean {
    return this._tryAcquire(timeout !== undefined);
  }

  release(): void {
    this._release(1, 1);
  }
}
