import { threadId, waitUntil } from "interleave";

export default class Semaphore {
  constructor(private permits: number) {}

  acquire(): void {
    waitUntil(() => this.permits > 0, `Thread ${threadId()} got through acquire() when no permit was free`);
    this.permits--;
  }

  release(): void {
    this.permits++;
  }
}
