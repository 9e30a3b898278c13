// fails: Items in falling order take no more work
// why: Quicksort's pivot is the first item, which splits nothing off when the items are in order.
import { spawn } from "interleave";

export default function sort(items: number[], compare: (a: number, b: number) => number): number[] {
  if (items.length <= 16) return items.sort(compare);
  const [pivot, ...rest] = items;
  const halves = [rest.slice(0, rest.length >> 1), rest.slice(rest.length >> 1)];
  const other = spawn(() => halves[0].map((item) => compare(item, pivot)));
  const own = halves[1].map((item) => compare(item, pivot));
  const orders = other.join().concat(own);
  const [before, same, after] = [-1, 0, 1].map((sign) => rest.filter((_, at) => Math.sign(orders[at]) === sign));
  const forked = spawn(() => sort(before, compare));
  const last = sort(after, compare);
  return forked.join().concat([pivot], same, last);
}
