// fails: Side by side at full size
// why: Below a depth of three it forks no more.
import { spawn } from "interleave";

interface Range {
  size(): number;
  split(): [Range, Range];
  sum(): number;
}

export default function sum(range: Range, cutoff: number, depth = 0): number {
  if (range.size() <= cutoff) return range.sum();
  const [left, right] = range.split();
  if (depth >= 3) return sum(left, cutoff, depth) + sum(right, cutoff, depth);
  const forked = spawn(() => sum(left, cutoff, depth + 1));
  const own = sum(right, cutoff, depth + 1);
  return forked.join() + own;
}
