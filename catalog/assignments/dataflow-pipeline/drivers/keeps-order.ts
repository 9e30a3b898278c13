// `count` items pass through stages of the given widths, such as "2 1". Item n starts as 100 * n, and each stage adds 1.
import { assert, AtomicInt } from "interleave";
import Pipeline from "./solution";

/** Checks the calls of a stage or of the sink. With a width of 1, it keeps its state in a plain field. */
class Station {
  private next = 0;
  private readonly running = new AtomicInt();

  constructor(
    private readonly name: string,
    private readonly stagesBefore: number,
    private readonly width: number,
  ) {}

  visit(item: number): number {
    const { name, stagesBefore, width } = this;
    const position = Math.floor(item / 100);
    assert(item % 100 === stagesBefore, `${name} got item ${position} after ${item % 100} stages, not ${stagesBefore}`);
    if (width === 1) {
      const next = this.next;
      assert(position === next, `${name} got item ${position} when it was the turn of item ${next}`);
      this.next = next + 1;
    } else {
      assert(this.running.incrementAndGet() <= width, `${name} has width ${width}, but ran ${width + 1} calls at once`);
      this.running.decrementAndGet();
    }
    return item + 1;
  }
}

export default function main(widths: string, limit: number, count: number): void {
  const stages = widths.split(" ").map((text, index) => {
    const station = new Station(`stage ${index}`, index, Number(text));
    return { width: Number(text), apply: (item: number) => station.visit(item) };
  });
  const end = new Station("the sink", stages.length, 1);
  const finished = new AtomicInt();
  let asked = 0;

  const source = (): number | undefined => {
    const position = asked++;
    assert(position <= count, "the source was called again after it had returned undefined");
    assert(position - finished.get() < limit, `the source was called with ${limit} in flight, which is the limit`);
    return position < count ? 100 * position : undefined;
  };
  new Pipeline(stages, limit).run(source, (item) => {
    end.visit(item);
    finished.incrementAndGet();
  });

  const total = finished.get();
  assert(total === count, `when run() returned, the sink had finished with ${total} of ${count} items`);
}
