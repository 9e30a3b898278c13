// fails: No task waits while a worker is free
// fails: The workers share the load
// why: A worker holds the lock while it runs a task.
import { Mutex, spawn, type Task } from "interleave";

export default class ThreadPool {
  private readonly mutex = new Mutex();
  private readonly hasNews = this.mutex.newCondition();
  private readonly queue: (() => void)[] = [];
  private readonly workers: Task<void>[] = [];
  private isShutDown = false;

  constructor(size: number) {
    for (let worker = 0; worker < size; worker++) this.workers.push(spawn(() => this.work()));
  }

  submit(task: () => void): boolean {
    this.mutex.lock();
    const isAccepted = !this.isShutDown;
    if (isAccepted) {
      this.queue.push(task);
      this.hasNews.signal();
    }
    this.mutex.unlock();
    return isAccepted;
  }

  shutdown(): void {
    this.mutex.lock();
    this.isShutDown = true;
    this.hasNews.signalAll();
    this.mutex.unlock();
  }

  awaitTermination(): void {
    for (const worker of this.workers) worker.join();
  }

  private work(): void {
    for (let task = this.take(); task; task = this.take()) {
      this.mutex.lock();
      try {
        task();
      } catch {
        // The worker outlives a task that fails.
      }
      this.mutex.unlock();
    }
  }

  /** Undefined once no task will ever come. */
  private take(): (() => void) | undefined {
    this.mutex.lock();
    while (this.queue.length === 0 && !this.isShutDown) this.hasNews.wait();
    const task = this.queue.shift();
    this.mutex.unlock();
    return task;
  }
}
