// Each taker needs a token from any of the `shelves`, which are cells, and calls retry() while all are empty. The main
// thread puts `batch` tokens at a time on the shelf `stocked`. One more cell counts the takers' commits.
import { assert, spawn } from "interleave";
import TransactionalMemory from "./solution";

export default function main(shelves: number, stocked: number, takers: number, batch: number): void {
  const memory = new TransactionalMemory(shelves + 1);
  const tally = shelves;
  const take = (): void =>
    memory.atomically((transaction) => {
      // This write must be dropped if the body retries.
      transaction.write(tally, transaction.read(tally) + 1);
      for (let shelf = 0; shelf < shelves; shelf++) {
        const tokens = transaction.read(shelf);
        if (tokens > 0) return transaction.write(shelf, tokens - 1);
      }
      transaction.retry();
      assert(false, "retry() returned to the body");
    });
  const tasks = Array.from({ length: takers }, () => spawn(take));
  for (let put = 0; put < takers; put += batch)
    memory.atomically((transaction) => transaction.write(stocked, transaction.read(stocked) + batch));
  for (const task of tasks) task.join();

  const [left, commits] = memory.atomically((transaction) => [transaction.read(stocked), transaction.read(tally)]);
  assert(left === 0, `every token was taken once, but the shelf ended at ${left} and not 0`);
  assert(commits === takers, `the takers' tally is ${commits} and not ${takers}: only runs that commit may change it`);
}
