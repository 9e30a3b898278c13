// fails: Calls are independent
// why: All calls share one total.
import { Mutex, Semaphore, spawn } from "interleave";

interface Range {
  size(): number;
  split(): [Range, Range];
  sum(): number;
}

let total = 0;

export default function sum(range: Range, cutoff: number): number {
  const mutex = new Mutex();
  const complete = new Semaphore(0);
  let missing = range.size();
  total = 0;
  if (missing === 0) return 0;

  const add = (piece: Range): void => {
    while (piece.size() > cutoff) {
      const [left, right] = piece.split();
      spawn(() => add(right));
      piece = left;
    }
    const part = piece.sum();
    mutex.lock();
    total += part;
    missing -= piece.size();
    if (missing === 0) complete.release();
    mutex.unlock();
  };
  add(range);
  complete.acquire();
  return total;
}
