// fails: Halves are split side by side
// fails: The span is logarithmic
// why: The caller cuts up the whole range before it forks.
import { spawn } from "interleave";

interface Range {
  size(): number;
  split(): [Range, Range];
  sum(): number;
}

function piecesOf(range: Range, cutoff: number): Range[] {
  return range.size() <= cutoff ? [range] : range.split().flatMap((half) => piecesOf(half, cutoff));
}

export default function sum(range: Range, cutoff: number): number {
  const [own, ...others] = piecesOf(range, cutoff);
  const forked = others.map((piece) => spawn(() => piece.sum()));
  return forked.reduce((total, task) => total + task.join(), own.sum());
}
