// fails: No data races
// why: It skips the join when a plain field says that the half is done.
import { spawn } from "interleave";

interface Range {
  size(): number;
  split(): [Range, Range];
  sum(): number;
}

export default function sum(range: Range, cutoff: number): number {
  if (range.size() <= cutoff) return range.sum();
  const [left, right] = range.split();
  const half = { isDone: false, result: 0 };
  const forked = spawn(() => {
    half.result = sum(left, cutoff);
    half.isDone = true;
  });
  const own = sum(right, cutoff);
  if (!half.isDone) forked.join();
  return half.result + own;
}
