// The first `count` of a few awkward numbers pass, one at a time, through a stage that negates them.
import { assert } from "interleave";
import Pipeline from "./solution";

const ITEMS = [7, 7, 0, -1, 1, 1_000_000, -1_000_000];

export default function main(count: number): void {
  let asked = 0;
  const results: number[] = [];
  new Pipeline([{ width: 1, apply: (item) => 0 - item }], 1).run(
    () => (asked < count ? ITEMS[asked++] : undefined),
    (item) => {
      results.push(item);
    },
  );

  const total = results.length;
  assert(total === count, `when run() returned, the sink had got ${total} of ${count} items`);
  results.forEach((result, position) => {
    const expected = 0 - ITEMS[position];
    assert(result === expected, `the sink got ${result} for the item ${ITEMS[position]}, and not ${expected}`);
  });
}
