// Waiter n calls retry() until the cell n % flags is set, and writes nothing. The main thread sets one flag at a time, and
// sets the next only when that flag's waiters have finished.
import { assert, spawn } from "interleave";
import TransactionalMemory from "./solution";

export default function main(flags: number, waiters: number): void {
  const memory = new TransactionalMemory(flags);
  const awaitFlag = (flag: number): number =>
    memory.atomically((transaction) => transaction.read(flag) || transaction.retry());
  const tasks = Array.from({ length: waiters }, (_, waiter) => spawn(() => awaitFlag(waiter % flags)));
  for (let flag = 0; flag < flags; flag++) {
    memory.atomically((transaction) => transaction.write(flag, 1));
    for (let waiter = flag; waiter < waiters; waiter += flags) {
      const value = tasks[waiter].join();
      assert(value === 1, `atomically() returned ${value}, but its body retries until it can return 1`);
    }
  }
}
