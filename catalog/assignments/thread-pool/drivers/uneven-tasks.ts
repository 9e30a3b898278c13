// One task in every `size` takes 9 ticks, and the others 1. Dealt out in turn, the slow ones all go to one worker.
import { assert, AtomicInt, work } from "interleave";
import ThreadPool from "./solution";

export default function main(count: number, size: number): void {
  const ended = new AtomicInt(0);
  const pool = new ThreadPool(size);
  for (let index = 0; index < count; index++) {
    const ticks = index % size === 0 ? 9 : 1;
    pool.submit(() => {
      work(ticks);
      ended.incrementAndGet();
    });
  }
  pool.shutdown();
  pool.awaitTermination();
  const total = ended.get();
  assert(total === count, `awaitTermination() returned when ${total} of ${count} tasks had ended`);
}
