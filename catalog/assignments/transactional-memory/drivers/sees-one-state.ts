// Each writer makes `each` transactions, which put one number into every cell: its own and 0 in turn. A reader compares
// the cells inside its body, so a run that would be abandoned later counts too.
import { assert, spawn } from "interleave";
import TransactionalMemory from "./solution";

export default function main(size: number, writers: number, each: number): void {
  const memory = new TransactionalMemory(size);
  const compare = (): void =>
    memory.atomically((transaction) => {
      const first = transaction.read(0);
      // Cell 0 is read again at the end.
      for (let step = 1; step <= size; step++) {
        const value = transaction.read(step % size);
        assert(
          value === first,
          `a body read ${first} in cell 0 and then ${value} in cell ${step % size}, though every commit leaves all cells equal`,
        );
      }
    });
  const tasks = Array.from({ length: writers }, (_, writer) =>
    spawn(() => {
      for (let turn = 0; turn < each; turn++)
        memory.atomically((transaction) => {
          for (let step = 0; step < size; step++)
            transaction.write((writer + step) % size, turn % 2 === 0 ? writer + 1 : 0);
        });
    }),
  );
  compare();
  for (const task of tasks) task.join();
  compare();
}
