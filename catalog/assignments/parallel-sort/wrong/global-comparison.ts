// fails: Calls are independent
// why: The comparison is kept in a global, so one call may use that of another.
import { AtomicRef, spawn } from "interleave";

type Compare = (a: number, b: number) => number;

const BLOCK = 32;
const comparison = new AtomicRef<Compare | null>(null);

export default function sort(items: number[], compare: Compare): number[] {
  const size = items.length;
  comparison.set(compare);
  let from = items.slice();
  let to = items.slice();
  for (let width = 1; width < size; width *= 2) {
    const [source, target] = [from, to];
    const tasks = Array.from({ length: Math.ceil(size / BLOCK) }, (_, block) =>
      spawn(() => fill(source, target, width, block * BLOCK, Math.min(size, (block + 1) * BLOCK), comparison.get()!)),
    );
    for (const task of tasks) task.join();
    [from, to] = [to, from];
  }
  return from;
}

/** Writes one block of the round in which runs of `width` items are merged in pairs. */
function fill(from: number[], to: number[], width: number, start: number, end: number, compare: Compare): void {
  for (let at = start; at < end;) {
    const low = at - (at % (2 * width));
    const middle = Math.min(low + width, from.length);
    const high = Math.min(middle + width, from.length);
    // Of the items that come before `at`, those up to `i` are from the first run, and those up to `j` from the second.
    let [i, most] = [Math.max(low, at - (high - middle)), Math.min(at, middle)];
    while (i < most) {
      const guess = (i + most) >> 1;
      if (compare(from[guess], from[middle + at - guess - 1]) <= 0) i = guess + 1;
      else most = guess;
    }
    for (let j = middle + at - i; at < Math.min(end, high); at++)
      to[at] = j === high || (i < middle && compare(from[i], from[j]) <= 0) ? from[i++] : from[j++];
  }
}
