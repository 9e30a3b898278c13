// fails: Side by side at full size
// why: At most 16 tasks run at once, so a task can wait for others.
import { Mutex, Semaphore, spawn, ThreadLocal } from "interleave";

class Scope {
  private readonly mutex = new Mutex();
  private readonly emptied = this.mutex.newCondition();
  /** The body counts as one. */
  private pending = 1;
  private error: unknown;

  enter(): void {
    this.mutex.lock();
    this.pending++;
    this.mutex.unlock();
  }

  runAndLeave(body: () => void): void {
    let error: unknown;
    try {
      body();
    } catch (thrown) {
      error = thrown;
    }
    this.mutex.lock();
    this.error ??= error;
    if (--this.pending === 0) this.emptied.signal();
    this.mutex.unlock();
  }

  awaitAll(): void {
    this.mutex.lock();
    while (this.pending > 0) this.emptied.wait();
    this.mutex.unlock();
    if (this.error) throw this.error;
  }
}

export default class Tasks {
  private readonly current = new ThreadLocal<Scope | null>(() => null);
  private readonly slots = new Semaphore(16);

  async(body: () => void): void {
    const scope = this.current.get();
    if (!scope) throw new Error("async() was called outside any finish()");
    scope.enter();
    spawn(() => {
      this.current.set(scope);
      this.slots.acquire();
      scope.runAndLeave(body);
      this.slots.release();
    });
  }

  finish(body: () => void): void {
    const outer = this.current.get();
    const scope = new Scope();
    this.current.set(scope);
    scope.runAndLeave(body);
    this.current.set(outer);
    scope.awaitAll();
  }
}
