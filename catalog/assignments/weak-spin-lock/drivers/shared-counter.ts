// Threads add to a plain counter under the lock. Nothing but the lock orders one thread's turn before another's.
import { assert, spawn } from "interleave";
import SpinLock from "./solution";

export default function main(threads: number, rounds: number): void {
  const lock = new SpinLock();
  const counter = { value: 0 };
  const count = (): void => {
    for (let round = 0; round < rounds; round++) {
      lock.lock();
      counter.value++;
      lock.unlock();
    }
  };
  const others = Array.from({ length: threads - 1 }, () => spawn(count));
  count();
  for (const other of others) other.join();
  assert(counter.value === threads * rounds, `the counter is ${counter.value} after ${threads * rounds} increments`);
}
