// Each thread makes `each` transactions, which add 1 to `span` cells in a row. Thread n begins at cell n, and goes round.
import { assert, spawn } from "interleave";
import TransactionalMemory from "./solution";

export default function main(size: number, span: number, threads: number, each: number): void {
  const memory = new TransactionalMemory(size);
  const cellsOf = (thread: number): number[] => Array.from({ length: span }, (_, offset) => (thread + offset) % size);
  const increment = (cells: number[]): number[] =>
    memory.atomically((transaction) =>
      cells.map((cell) => {
        const value = transaction.read(cell);
        transaction.write(cell, value + 1);
        return value;
      }),
    );
  const tasks = Array.from({ length: threads }, (_, thread) =>
    spawn(() => Array.from({ length: each }, () => increment(cellsOf(thread)))),
  );

  const found = Array.from({ length: size }, () => new Set<number>());
  tasks.forEach((task, thread) => {
    for (const values of task.join())
      cellsOf(thread).forEach((cell, offset) => {
        const value = values[offset];
        assert(
          !found[cell].has(value),
          `two transactions that add 1 to cell ${cell} both committed after reading ${value}`,
        );
        found[cell].add(value);
      });
  });
  const totals = memory.atomically((transaction) => Array.from({ length: size }, (_, cell) => transaction.read(cell)));
  found.forEach(({ size: count }, cell) =>
    assert(totals[cell] === count, `${count} transactions added 1 to cell ${cell}, but it ended at ${totals[cell]}`),
  );
}
