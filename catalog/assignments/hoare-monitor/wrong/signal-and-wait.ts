// fails: A signaller goes before a newcomer
// why: The signaller queues to enter again, like any newcomer.
import { Semaphore } from "interleave";

export default class HoareMonitor {
  private readonly entry = new Semaphore(1);
  private readonly queues: Semaphore[][];

  constructor(conditions: number) {
    this.queues = Array.from({ length: conditions }, () => []);
  }

  enter(): void {
    this.entry.acquire();
  }

  leave(): void {
    this.entry.release();
  }

  wait(condition: number): void {
    const turn = new Semaphore(0);
    this.queues[condition].push(turn);
    this.leave();
    turn.acquire();
  }

  signal(condition: number): void {
    const waiter = this.queues[condition].shift();
    if (!waiter) return;
    waiter.release();
    this.enter();
  }
}
