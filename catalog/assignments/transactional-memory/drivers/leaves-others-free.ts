// A body uses cell 0, and then waits for another thread's transaction, which uses all the other cells.
import { assert, spawn } from "interleave";
import TransactionalMemory from "./solution";

/** That transaction may make the body run again, so it waits only in its first few runs. */
const SLOW_RUNS = 3;

export default function main(size: number): void {
  const memory = new TransactionalMemory(size);
  const useOtherCells = (): void =>
    memory.atomically((transaction) => {
      for (let cell = 1; cell < size; cell++) transaction.write(cell, transaction.read(cell) + 1);
    });
  let others = 0;
  memory.atomically((transaction) => {
    transaction.write(0, transaction.read(0) + 1);
    if (others === SLOW_RUNS) return;
    others++;
    // If this waits for ever, a running body keeps transactions away from cells that it does not use.
    spawn(useOtherCells).join();
  });

  const [first, last] = memory.atomically((transaction) => [transaction.read(0), transaction.read(size - 1)]);
  assert(first === 1, `one transaction added 1 to cell 0, but it ended at ${first}`);
  assert(last === others, `the other transactions added ${others} to cell ${size - 1}, but it ended at ${last}`);
}
