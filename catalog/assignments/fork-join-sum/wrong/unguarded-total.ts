// fails: The sum is right and no thread is wasted
// why: Two pieces can add to the total at once, and one is lost.
import { Mutex, Semaphore, spawn } from "interleave";

interface Range {
  size(): number;
  split(): [Range, Range];
  sum(): number;
}

export default function sum(range: Range, cutoff: number): number {
  const mutex = new Mutex();
  const complete = new Semaphore(0);
  let missing = range.size();
  let total = 0;
  if (missing === 0) return 0;

  const add = (piece: Range): void => {
    while (piece.size() > cutoff) {
      const [left, right] = piece.split();
      spawn(() => add(right));
      piece = left;
    }
    const part = piece.sum();
    total += part;
    mutex.lock();
    missing -= piece.size();
    if (missing === 0) complete.release();
    mutex.unlock();
  };
  add(range);
  complete.acquire();
  return total;
}
