// Items reach a wide stage in groups of `width`, and each stays there until the next of its group is about to leave.
import { assert, Semaphore } from "interleave";
import Pipeline from "./solution";

export default function main(width: number, groups: number): void {
  const count = width * groups;
  const isLeaving = Array.from({ length: count }, () => new Semaphore(0));
  let asked = 0;
  let finished = 0;

  const apply = (item: number): number => {
    // A wait here that never ends means that the stage cannot hold `width` items at once.
    if ((item + 1) % width !== 0) isLeaving[item + 1].acquire();
    isLeaving[item].release();
    return item;
  };
  new Pipeline([{ width, apply }], width).run(
    () => (asked < count ? asked++ : undefined),
    (item) => {
      const next = finished++;
      assert(item === next, `the sink got item ${item} when it was the turn of item ${next}`);
    },
  );
  assert(finished === count, "run() returned before the sink had got every item");
}
