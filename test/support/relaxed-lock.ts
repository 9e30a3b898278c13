// A lock's suite as a TA might begin it, and a lock that is right only under sequential consistency.

export const RELAXED_LOCK = `import { AtomicBool } from "interleave";

export default class SpinLock {
  private readonly held = new AtomicBool(false);

  constructor(threads: number) {}

  lock(): void {
    while (this.held.getAndSet(true, "relaxed")) {}
  }

  unlock(): void {
    this.held.set(false, "relaxed");
  }
}
`;

/** The counter is atomic, so a lock that orders nothing shows as a stale read and not as a race. */
const COUNTS = `import { assert, AtomicInt, spawn } from "interleave";
import SpinLock from "./solution";

export default function main(): void {
  const lock = new SpinLock(2);
  const count = new AtomicInt(0);
  function increment(): void {
    lock.lock();
    count.set(count.get("relaxed") + 1, "relaxed");
    lock.unlock();
  }
  const other = spawn(increment);
  increment();
  other.join();
  assert(count.get() === 2, "an increment was lost");
}
`;

/** Its work is 10 × size + 10, and its span 20. */
const FANS_OUT = `import { spawn, work, type Task } from "interleave";

export default function main(size: number): void {
  work(10);
  const tasks: Task<void>[] = [];
  for (let task = 0; task < size; task++) tasks.push(spawn(() => work(10)));
  for (const task of tasks) task.join();
}
`;

export const SECRET_BOUND = "987654";

const onTop = { points: 10, property: "cost", requires: ["Exclusion"] };

export const FIRST_SUITE = {
  formatVersion: 1,
  drivers: [
    { name: "counts.ts", text: COUNTS },
    { name: "fans-out.ts", text: FANS_OUT },
  ],
  tests: [
    { name: "Exclusion", points: 10, property: "safety", scenarios: [{ each: "lock() unlock()", threads: 2 }] },
    { name: "Short span", ...onTop, driver: "fans-out", cost: { measure: "span", bound: "30", sizes: [2, 4, 8] } },
    {
      name: "Held back",
      ...onTop,
      visibility: "after-release",
      cost: { measure: "remote-accesses", bound: `${SECRET_BOUND} - n`, threads: [1] },
    },
  ],
};
