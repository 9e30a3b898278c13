// fails: Closing takes its turn too
// why: close() waits without the lock, so a second close() returns while the body is still unwinding.
import { Mutex, Semaphore, spawn } from "interleave";

export type Body = (first: number, suspend: (result: number) => number) => number;

export default class Coroutine {
  private readonly callers = new Mutex();
  private readonly bodyMayRun = new Semaphore(0);
  private readonly callerMayRun = new Semaphore(0);
  private value = 0;
  private failure: { error: unknown } | undefined;
  private hasBegun = false;
  private isOver = false;

  constructor(private readonly body: Body) {}

  resume(value: number): number {
    this.callers.lock();
    try {
      if (this.isOver) throw new Error("The coroutine is done");
      this.value = value;
      if (this.hasBegun) this.bodyMayRun.release();
      else spawn(() => this.runBody());
      this.callerMayRun.acquire();
      this.hasBegun = true;
      if (this.failure) throw this.failure.error;
      return this.value;
    } finally {
      this.callers.unlock();
    }
  }

  close(): void {
    this.callers.lock();
    const isSuspended = this.hasBegun && !this.isOver;
    this.isOver = true;
    this.callers.unlock();
    if (isSuspended) {
      this.bodyMayRun.release();
      this.callerMayRun.acquire();
    }
  }

  isDone(): boolean {
    this.callers.lock();
    const isOver = this.isOver;
    this.callers.unlock();
    return isOver;
  }

  private runBody(): void {
    try {
      this.value = this.body(this.value, (result) => this.suspend(result));
    } catch (error) {
      this.failure = { error };
    }
    this.isOver = true;
    this.callerMayRun.release();
  }

  private suspend(result: number): number {
    this.value = result;
    this.callerMayRun.release();
    this.bodyMayRun.acquire();
    if (this.isOver) throw new Error("The coroutine was closed");
    return this.value;
  }
}
