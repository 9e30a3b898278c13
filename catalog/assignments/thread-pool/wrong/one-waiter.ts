// fails: Tasks may use the pool
// why: The first awaitTermination() uses up the only permit.
import { Mutex, Semaphore, spawn } from "interleave";

export default class ThreadPool {
  private readonly mutex = new Mutex();
  private readonly stack: (() => void)[] = [];
  /** A permit for each task, and after the shutdown one more for each worker, which then finds no task. */
  private readonly turns = new Semaphore(0);
  private readonly terminated = new Semaphore(0);
  private workers = 0;
  private isShutDown = false;

  constructor(private readonly size: number) {}

  submit(task: () => void): boolean {
    this.mutex.lock();
    const isAccepted = !this.isShutDown;
    if (isAccepted) {
      this.stack.push(task);
      this.turns.release();
      if (this.workers < this.size) {
        this.workers++;
        spawn(() => this.work());
      }
    }
    this.mutex.unlock();
    return isAccepted;
  }

  shutdown(): void {
    this.mutex.lock();
    this.isShutDown = true;
    if (this.workers === 0) this.terminated.release();
    else this.turns.release(this.workers);
    this.mutex.unlock();
  }

  awaitTermination(): void {
    this.terminated.acquire();
  }

  private work(): void {
    for (let task = this.take(); task; task = this.take()) {
      try {
        task();
      } catch {
        // The worker outlives a task that fails.
      }
    }
  }

  /** Undefined if the worker is to end. */
  private take(): (() => void) | undefined {
    this.turns.acquire();
    this.mutex.lock();
    const task = this.stack.pop();
    if (!task && --this.workers === 0) this.terminated.release();
    this.mutex.unlock();
    return task;
  }
}
