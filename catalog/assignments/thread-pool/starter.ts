export default class ThreadPool {
  constructor(size: number) {
    // Start the workers, with spawn() from "interleave".
  }

  submit(task: () => void): boolean {
    // Hand the task to a worker, unless the pool is shut down.
    return false;
  }

  shutdown(): void {}

  awaitTermination(): void {}
}
