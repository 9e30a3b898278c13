// Forks the left half, and goes on with the right one.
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
  const own = sum(right, cutoff);
  return forked.join() + own;
}
