// fails: Many producers and consumers
// why: a producer claims a slot and fills it later, so a second producer's permit sends a consumer to the empty slot.
import { Semaphore } from "interleave";

export default class SemaphoreBuffer {
  private readonly producers = new Semaphore(1);
  private readonly consumers = new Semaphore(1);
  private readonly filled = new Semaphore(0);
  private readonly free: Semaphore;
  private readonly slots: number[];
  private head = 0;
  private tail = 0;

  constructor(private readonly capacity: number) {
    this.free = new Semaphore(capacity);
    this.slots = new Array<number>(capacity).fill(0);
  }

  put(value: number): void {
    this.free.acquire();
    this.producers.acquire();
    const slot = this.tail;
    this.tail = (this.tail + 1) % this.capacity;
    this.producers.release();
    this.slots[slot] = value;
    this.filled.release();
  }

  take(): number {
    this.filled.acquire();
    this.consumers.acquire();
    const value = this.slots[this.head];
    this.head = (this.head + 1) % this.capacity;
    this.consumers.release();
    this.free.release();
    return value;
  }
}
