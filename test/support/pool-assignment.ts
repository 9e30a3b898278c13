// A thread pool with a bug, and a driver that finds it. All that a student must never see has "secret" in it.

/** A worker that sees the flag leaves, whatever is still in the queue. */
export const HASTY_POOL = `import { Mutex, spawn, type Task } from "interleave";

export default class Pool {
  private readonly mutex = new Mutex();
  private readonly changed = this.mutex.newCondition();
  private readonly queue: (() => void)[] = [];
  private readonly workers: Task<void>[] = [];
  private closed = false;

  constructor(workers: number) {
    for (let i = 0; i < workers; i++) this.workers.push(spawn(() => this.work()));
  }

  private work(): void {
    while (true) {
      this.mutex.lock();
      while (this.queue.length === 0 && !this.closed) this.changed.wait();
      const task = this.closed ? undefined : this.queue.shift();
      this.mutex.unlock();
      if (task === undefined) return;
      task();
    }
  }

  submit(task: () => void): void {
    this.mutex.lock();
    this.queue.push(task);
    this.changed.signal();
    this.mutex.unlock();
  }

  shutdown(): void {
    this.mutex.lock();
    this.closed = true;
    this.changed.signalAll();
    this.mutex.unlock();
    for (const worker of this.workers) worker.join();
  }
}
`;

export const HIDDEN_DRIVER = `import { assert, AtomicInt } from "interleave";
import Pool from "./solution";

class SecretLedger {
  readonly secretRuns = new AtomicInt(0);
}

// A secret comment.
export default function main(secretWorkers: number): void {
  const secretPool = new Pool(secretWorkers);
  const secretLedger = new SecretLedger();
  function secretTask(): void {
    secretLedger.secretRuns.getAndAdd(1);
  }
  secretPool.submit(secretTask);
  secretPool.submit(secretTask);
  secretPool.shutdown();
  assert(secretLedger.secretRuns.get() === 2, "a task was dropped");
}
`;
