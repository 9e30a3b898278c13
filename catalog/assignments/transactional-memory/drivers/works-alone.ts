// In each round, one thread writes every cell in a transaction that commits, and again in one that throws.
import { assert } from "interleave";
import TransactionalMemory from "./solution";

const VALUES = [7, 0, -1, 1_000_000, -1_000_000];

export default function main(size: number, rounds: number): void {
  const memory = new TransactionalMemory(size);
  const error = new Error("the body fails on purpose");
  const expectCells = (expectedIn: (cell: number) => number, when: string): void => {
    const values = memory.atomically((transaction) =>
      Array.from({ length: size }, (_, cell) => transaction.read(cell)),
    );
    assert(Array.isArray(values), "atomically() did not return what its body returned");
    values.forEach((value, cell) =>
      assert(value === expectedIn(cell), `${when}, cell ${cell} held ${value} and not ${expectedIn(cell)}`),
    );
  };

  expectCells(() => 0, "at the start");
  for (let round = 0; round < rounds; round++) {
    const valueIn = (cell: number): number => VALUES[(round + cell) % VALUES.length];
    memory.atomically((transaction) => {
      for (let cell = 0; cell < size; cell++) {
        transaction.write(cell, Math.sign(transaction.read(cell)) + 2);
        transaction.write(cell, valueIn(cell));
        const value = transaction.read(cell);
        assert(
          value === valueIn(cell),
          `a transaction wrote ${valueIn(cell)} to cell ${cell}, and then read ${value} there`,
        );
      }
    });
    expectCells(valueIn, "after a commit");

    let thrown: unknown;
    try {
      memory.atomically((transaction) => {
        for (let write = 0; write < 2 * size; write++) transaction.write(write % size, 100 + write);
        throw error;
      });
    } catch (caught) {
      thrown = caught;
    }
    assert(thrown === error, "atomically() did not throw the error that its body threw");
    expectCells(valueIn, "after a body threw");
  }
}
