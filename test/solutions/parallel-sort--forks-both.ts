// assignment: parallel-sort
// expect: full
// why: It forks both halves, and sorts pieces of twice the size that the statement allows by insertion.
import { spawn } from "interleave";

type Compare = (a: number, b: number) => number;

const CUTOFF = 32;

export default function sort(items: number[], compare: Compare): number[] {
  if (items.length <= CUTOFF) return insertionSort(items, compare);
  const middle = items.length >> 1;
  const [left, right] = [items.slice(0, middle), items.slice(middle)];
  const forked = spawn(() => sort(left, compare));
  const other = spawn(() => sort(right, compare));
  return merge(forked.join(), other.join(), compare);
}

function merge(first: number[], second: number[], compare: Compare): number[] {
  if (first.length < second.length) return merge(second, first, compare);
  if (first.length <= CUTOFF) return mergeAlone(first, second, compare);
  const middle = first.length >> 1;
  const cut = countBefore(first[middle], second, compare);
  const forked = spawn(() => merge(first.slice(0, middle), second.slice(0, cut), compare));
  const other = spawn(() => merge(first.slice(middle), second.slice(cut), compare));
  return forked.join().concat(other.join());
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

function insertionSort(items: number[], compare: Compare): number[] {
  for (let end = 1; end < items.length; end++)
    for (let at = end; at > 0 && compare(items[at - 1], items[at]) > 0; at--)
      [items[at - 1], items[at]] = [items[at], items[at - 1]];
  return items;
}
