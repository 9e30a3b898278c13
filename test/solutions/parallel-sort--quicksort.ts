// assignment: parallel-sort
// expect: full
// why: Quicksort, whose items are compared with the pivot in blocks, side by side.
import { spawn } from "interleave";

const BLOCK = 24;

export default function sort(items: number[], compare: (a: number, b: number) => number): number[] {
  if (items.length <= 16) return items.sort(compare);
  const pivot = [1, 2, 3].map((quarter) => items[(quarter * items.length) >> 2]).sort(compare)[1];
  const orders = Array.from({ length: Math.ceil(items.length / BLOCK) }, (_, block) =>
    spawn(() => items.slice(block * BLOCK, (block + 1) * BLOCK).map((item) => compare(item, pivot))),
  ).reduce((all: number[], task) => all.concat(task.join()), []);
  const [before, same, after] = [-1, 0, 1].map((sign) => items.filter((_, at) => Math.sign(orders[at]) === sign));
  const [first, last] = [before, after].map((side) => spawn(() => sort(side, compare)));
  return first.join().concat(same, last.join());
}
