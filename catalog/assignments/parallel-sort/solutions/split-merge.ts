// Merge sort. A merge is cut in two at the middle item of its longer run, and the parts are merged side by side.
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
  return merge(forked.join(), own, compare);
}

function merge(first: number[], second: number[], compare: Compare): number[] {
  if (first.length < second.length) return merge(second, first, compare);
  if (first.length <= CUTOFF) return mergeAlone(first, second, compare);
  const middle = first.length >> 1;
  const cut = countBefore(first[middle], second, compare);
  const forked = spawn(() => merge(first.slice(0, middle), second.slice(0, cut), compare));
  const own = merge(first.slice(middle), second.slice(cut), compare);
  return forked.join().concat(own);
}

function countBefore(item: number, run: number[], compare: Compare): number {
  let [low, high] = [0, run.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (compare(run[middle], item) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

function mergeAlone(first: number[], second: number[], compare: Compare): number[] {
  const merged: number[] = [];
  let [i, j] = [0, 0];
  while (i < first.length && j < second.length)
    merged.push(compare(first[i], second[j]) <= 0 ? first[i++] : second[j++]);
  return merged.concat(first.slice(i), second.slice(j));
}
