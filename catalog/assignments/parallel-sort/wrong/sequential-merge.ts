// fails: The span is polylogarithmic
// why: The halves are sorted side by side, but one thread does the whole of each merge.
import { spawn } from "interleave";

type Compare = (a: number, b: number) => number;

const CUTOFF = 16;

export default function sort(items: number[], compare: Compare): number[] {
  if (items.length <= 1) return items;
  const middle = items.length >> 1;
  const [left, right] = [items.slice(0, middle), items.slice(middle)];
  if (items.length <= CUTOFF) return mergeAlone(sort(left, compare), sort(right, compare), compare);
  const forked = spawn(() => sort(left, compare));
  const own = sort(right, compare);
  return mergeAlone(forked.join(), own, compare);
}

function mergeAlone(first: number[], second: number[], compare: Compare): number[] {
  const merged: number[] = [];
  let [i, j] = [0, 0];
  while (i < first.length && j < second.length)
    merged.push(compare(first[i], second[j]) <= 0 ? first[i++] : second[j++]);
  return merged.concat(first.slice(i), second.slice(j));
}
