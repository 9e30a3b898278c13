// fails: The sum is right and no thread is wasted
// why: It starts a thread for each half, and only waits itself.
import { spawn } from "interleave";

interface Range {
  size(): number;
  split(): [Range, Range];
  sum(): number;
}

export default function sum(range: Range, cutoff: number): number {
  if (range.size() <= cutoff) return range.sum();
  const [left, right] = range.split();
  const first = spawn(() => sum(left, cutoff));
  const second = spawn(() => sum(right, cutoff));
  return first.join() + second.join();
}
