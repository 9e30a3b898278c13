// fails: A signal hands the monitor over
// why: The signaller keeps the monitor, and the waiter queues to enter again.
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
    this.enter();
  }

  signal(condition: number): void {
    this.queues[condition].shift()?.release();
  }
}
