interface Range {
  size(): number;
  split(): [Range, Range];
  sum(): number;
}

export default function sum(range: Range, cutoff: number): number {
  // Fork with spawn() from "interleave", and join the task that it returns.
  return 0;
}
