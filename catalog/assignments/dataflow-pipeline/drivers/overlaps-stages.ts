// Item 0 stays in the sink until item 1 is in the last stage, which stays there until item 2 is in the stage before, and
// so on back to the source. The source then keeps its last answer back until the sink has had every item.
import { assert, Semaphore } from "interleave";
import Pipeline from "./solution";

export default function main(stageCount: number): void {
  const count = stageCount + 1;
  const isInPlace = Array.from({ length: count + 1 }, () => new Semaphore(0));
  const sinkHasAll = new Semaphore(0);
  let asked = 0;
  let finished = 0;

  // The sink's place is `stageCount`. A wait here that never ends means that two places cannot be busy at once.
  const visit = (place: number, item: number): number => {
    if (item === stageCount - place) {
      isInPlace[item].release();
      isInPlace[item + 1].acquire();
    }
    return item;
  };
  const source = (): number | undefined => {
    const item = asked++;
    assert(item <= count, "the source was called again after it had returned undefined");
    if (item < count) return item;
    isInPlace[count].release();
    sinkHasAll.acquire();
    return undefined;
  };
  const stages = Array.from({ length: stageCount }, (_, place) => ({
    width: 1,
    apply: (item: number) => visit(place, item),
  }));
  new Pipeline(stages, count + 1).run(source, (item) => {
    visit(stageCount, item);
    if (++finished === count) sinkHasAll.release();
  });
  assert(finished === count, "run() returned before the sink had got every item");
}
