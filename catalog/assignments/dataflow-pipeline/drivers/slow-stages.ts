// The source takes 1 tick for an item, and the sink 2. Between them are stages of 2 ticks and, four wide, of 8.
import { assert, AtomicInt, work } from "interleave";
import Pipeline from "./solution";

function stage(width: number, ticks: number): { width: number; apply: (item: number) => number } {
  const apply = (item: number): number => {
    work(ticks);
    return item + 1;
  };
  return { width, apply };
}

export default function main(count: number): void {
  const asked = new AtomicInt(0);
  const arrived = new AtomicInt(0);
  new Pipeline([stage(1, 2), stage(4, 8)], 12).run(
    () => {
      work(1);
      const item = asked.getAndIncrement();
      return item < count ? item : undefined;
    },
    (item) => {
      work(2);
      const expected = arrived.getAndIncrement() + 2;
      assert(item === expected, `the sink got ${item}, and not ${expected}`);
    },
  );
  const total = arrived.get();
  assert(total === count, `when run() returned, the sink had got ${total} of ${count} items`);
}
