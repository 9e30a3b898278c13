// fails: Separate requests are served together
// why: One lock is held for the whole job, whatever it needs.
import { Mutex } from "interleave";

export default class Allocator {
  private readonly mutex = new Mutex();

  acquire(resources: number[]): void {
    this.mutex.lock();
  }

  release(resources: number[]): void {
    this.mutex.unlock();
  }
}
