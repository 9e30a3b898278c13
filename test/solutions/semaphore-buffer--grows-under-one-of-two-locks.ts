// assignment: semaphore-buffer
// expect: less
// why: The 41st put replaces the array under the producers' lock only, while a consumer may be reading it.
import { Mutex, Semaphore } from "interleave";

const FIRST_SIZE = 40;

export default class SemaphoreBuffer {
  private readonly putLock = new Mutex();
  private readonly takeLock = new Mutex();
  private readonly filled = new Semaphore(0);
  private readonly room: Semaphore;
  private slots: number[];
  private head = 0;
  private tail = 0;

  constructor(private readonly capacity: number) {
    this.room = new Semaphore(capacity);
    this.slots = new Array<number>(Math.min(capacity, FIRST_SIZE)).fill(0);
  }

  put(value: number): void {
    this.room.acquire();
    this.putLock.lock();
    if (this.tail === this.slots.length) {
      this.slots = this.slots.concat(new Array<number>(this.capacity - this.tail).fill(0));
    }
    this.slots[this.tail] = value;
    this.tail = (this.tail + 1) % this.capacity;
    this.putLock.unlock();
    this.filled.release();
  }

  take(): number {
    this.filled.acquire();
    this.takeLock.lock();
    const value = this.slots[this.head];
    this.head = (this.head + 1) % this.capacity;
    this.takeLock.unlock();
    this.room.release();
    return value;
  }
}
