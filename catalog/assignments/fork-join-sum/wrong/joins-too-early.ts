// fails: Pieces are summed side by side
// fails: The span is logarithmic
// why: It joins before it does its own half, so only one thread works at a time.
import { spawn } from "interleave";

interface Range {
  size(): number;
  split(): [Range, Range];
  sum(): number;
}

export default function sum(range: Range, cutoff: number): number {
  if (range.size() <= cutoff) return range.sum();
  const [left, right] = range.split();
  const forked = spawn(() => sum(left, cutoff));
  return forked.join() + sum(right, cutoff);
}
