// fails: Workers outlive tasks that throw
// why: The catch is outside the loop, so a task that throws ends its worker.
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
    try {
      for (let task = this.take(); task; task = this.take()) task();
    } catch {
      // The error is dropped.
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
