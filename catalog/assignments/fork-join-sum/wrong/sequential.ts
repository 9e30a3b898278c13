// fails: Pieces are summed side by side
// fails: The span is logarithmic
// why: It starts no thread.
interface Range {
  size(): number;
  split(): [Range, Range];
  sum(): number;
}

export default function sum(range: Range, cutoff: number): number {
  if (range.size() <= cutoff) return range.sum();
  const [left, right] = range.split();
  return sum(left, cutoff) + sum(right, cutoff);
}
