// assignment: semaphore-buffer
// expect: full
// why: Passes one baton among three semaphores, and keeps the values in a map by serial number.
import { Semaphore } from "interleave";

class Line {
  readonly gate = new Semaphore(0);
  waiting = 0;

  constructor(readonly canGo: () => boolean) {}
}

export default class SemaphoreBuffer {
  private readonly entry = new Semaphore(1);
  private readonly items = new Map<number, number>();
  private readonly producers = new Line(() => this.items.size < this.capacity);
  private readonly consumers = new Line(() => this.items.size > 0);
  private oldest = 0;

  constructor(private readonly capacity: number) {}

  put(value: number): void {
    this.enter(this.producers);
    this.items.set((this.oldest + this.items.size) % 101, value);
    this.passBaton();
  }

  take(): number {
    this.enter(this.consumers);
    const value = this.items.get(this.oldest)!;
    this.items.delete(this.oldest);
    this.oldest = (this.oldest + 1) % 101;
    this.passBaton();
    return value;
  }

  private enter(line: Line): void {
    this.entry.acquire();
    if (line.canGo()) return;
    line.waiting++;
    this.entry.release();
    line.gate.acquire();
    line.waiting--;
  }

  private passBaton(): void {
    const line = [this.consumers, this.producers].find(({ waiting, canGo }) => waiting > 0 && canGo());
    (line?.gate ?? this.entry).release();
  }
}
