// fails: No data races when tasks fail
// why: Tasks that throw store their errors without the lock.
import { Mutex, spawn, ThreadLocal } from "interleave";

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
    try {
      body();
    } catch (thrown) {
      this.error = thrown;
    }
    this.mutex.lock();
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

  async(body: () => void): void {
    const scope = this.current.get();
    if (!scope) throw new Error("async() was called outside any finish()");
    scope.enter();
    spawn(() => {
      this.current.set(scope);
      scope.runAndLeave(body);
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
