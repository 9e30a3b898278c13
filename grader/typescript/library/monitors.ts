// Hoare's monitors ("Monitors: an operating system structuring concept", 1974): signal and urgent wait.
import {
  $canBeInterrupted,
  $enter,
  $leave,
  $load,
  $park,
  $queueAdd,
  $queueFirst,
  $queuePosition,
  $queueRemove,
  $store,
  $threadId,
} from "interleave:intrinsics";
import { NOBODY } from "./blocking.ts";
import { InterruptedError, Interrupts } from "./interrupts.ts";

export class HoareMonitor {
  readonly #fair: boolean;
  #owner = NOBODY;
  /** Used only when fair. */
  #contenders = 0;
  /** The signallers that have stood aside. The monitor is never free while there is one. */
  #urgent = 0;

  constructor(fair = false) {
    this.#fair = fair;
  }

  enter(): void {
    $enter(this);
    this._takeAndLeave();
  }

  leave(): void {
    this._enterAsOwner("leave()");
    this._release();
    $leave(this);
  }

  newCondition(): HoareCondition {
    return new HoareCondition(this);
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

  _isOwn(): boolean {
    return $load(this.#owner) === $threadId();
  }

  _enterAsOwner(operation: string): void {
    $enter(this);
    if (this._isOwn()) return;
    $leave(this);
    throw new Error(`${operation} was called by a thread that is not in the monitor`);
  }

  _release(): void {
    const urgent = $load(this.#urgent);
    $store(this.#owner, urgent === 0 ? NOBODY : $queueFirst(urgent));
    if (urgent !== 0) $store(this.#urgent, $queueRemove(urgent, 0));
  }

  /** Returns when the caller has the monitor back. */
  _lendTo(thread: number): void {
    $store(this.#urgent, $queueAdd($load(this.#urgent), $threadId(), true));
    $store(this.#owner, thread);
    while (!this._isOwn()) {
      $park(this, "mutex", $load(this.#owner));
      $enter(this);
    }
  }
}

/** Its state is guarded by entering its monitor. */
class HoareCondition {
  readonly #monitor: HoareMonitor;
  #sleepers = 0;

  constructor(monitor: HoareMonitor) {
    this.#monitor = monitor;
  }

  wait(): void {
    const monitor = this.#monitor;
    monitor._enterAsOwner("wait()");
    if ($canBeInterrupted() && Interrupts._take()) Interrupts._leaveAndThrow(monitor);
    $store(this.#sleepers, $queueAdd($load(this.#sleepers), $threadId(), true));
    monitor._release();
    while (!monitor._isOwn()) {
      const position = $queuePosition($load(this.#sleepers), $threadId());
      if ($canBeInterrupted() && Interrupts._take()) {
        $store(this.#sleepers, $queueRemove($load(this.#sleepers), position));
        monitor._takeAndLeave();
        throw new InterruptedError();
      }
      $park(monitor, "signal", NOBODY);
      $enter(monitor);
    }
    $leave(monitor);
  }

  signal(): void {
    this.#monitor._enterAsOwner("signal()");
    const sleepers = $load(this.#sleepers);
    if (sleepers !== 0) {
      $store(this.#sleepers, $queueRemove(sleepers, 0));
      this.#monitor._lendTo($queueFirst(sleepers));
    }
    $leave(this.#monitor);
  }

  hasWaiters(): boolean {
    this.#monitor._enterAsOwner("hasWaiters()");
    const sleepers = $load(this.#sleepers);
    $leave(this.#monitor);
    return sleepers !== 0;
  }
}
