// Each caller sorts the numbers from 0 up, by keys that only its comparison knows. A comparison takes one tick.
import { assert, spawn, work } from "interleave";
import sort from "./solution";

type Order = "shuffled" | "ties" | "equal" | "rising" | "falling";

function keysFor(size: number, order: Order, seed: number): number[] {
  let state = seed;
  return Array.from({ length: size }, (_, item) => {
    state = (state * 75 + 74) % 65537;
    if (order === "rising") return item;
    if (order === "falling") return size - item;
    return order === "shuffled" ? state : order === "ties" ? state % 5 : 0;
  });
}

function sortAndCheck(size: number, order: Order, seed: number): void {
  const keys = keysFor(size, order, seed);
  const isItem = (item: number): boolean => Number.isInteger(item) && item >= 0 && item < size;
  const compare = (a: number, b: number): number => {
    if (!isItem(a) || !isItem(b)) assert(false, `compare() was given ${isItem(a) ? b : a}, which is not an item`);
    work(1);
    return keys[a] - keys[b];
  };
  const items = Array.from({ length: size }, (_, item) => item);
  const result = sort(items, compare);

  const { length } = result;
  assert(length === size, `your sort() was given ${size} items, and returned ${length}`);
  const isSeen = Array.from({ length: size }, () => false);
  for (let index = 0, previous = 0; index < size; index++) {
    const item = result[index];
    if (!isItem(item)) assert(false, `the result has ${item} at index ${index}, which is not an item`);
    if (isSeen[item]) assert(false, `the result has the item ${item} twice`);
    if (index > 0 && keys[previous] > keys[item])
      assert(false, `the result has ${previous} at index ${index - 1}, but the next item, ${item}, belongs before it`);
    isSeen[item] = true;
    previous = item;
  }
}

export default function main(size: number, order: Order, seed: number, callers: number): void {
  const others = Array.from({ length: callers - 1 }, (_, at) => spawn(() => sortAndCheck(size, order, seed + at + 1)));
  sortAndCheck(size, order, seed);
  for (const other of others) other.join();
}
