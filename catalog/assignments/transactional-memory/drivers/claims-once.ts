// Each thread reads every cell, and writes 1 to a cell of its own if all were 0. No two write the same cell.
import { assert, spawn } from "interleave";
import TransactionalMemory from "./solution";

export default function main(threads: number): void {
  const memory = new TransactionalMemory(threads);
  const claim = (own: number): boolean =>
    memory.atomically((transaction) => {
      for (let cell = 0; cell < threads; cell++) if (transaction.read(cell) !== 0) return false;
      transaction.write(own, 1);
      return true;
    });
  const tasks = Array.from({ length: threads }, (_, own) => spawn(() => claim(own)));
  const winners = tasks.filter((task) => task.join()).length;
  assert(winners === 1, `${winners} transactions found every cell 0 and then wrote a 1, but exactly one can be first`);
}
