// fails: Each task runs once in a worker
// why: submit() runs the task itself.
import { AtomicBool } from "interleave";

export default class ThreadPool {
  private readonly isShutDown = new AtomicBool(false);

  constructor(size: number) {}

  submit(task: () => void): boolean {
    if (this.isShutDown.get()) return false;
    task();
    return true;
  }

  shutdown(): void {
    this.isShutDown.set(true);
  }

  awaitTermination(): void {}
}
