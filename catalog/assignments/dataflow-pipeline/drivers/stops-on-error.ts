// The "source", the "stage" or the "sink" throws when it gets to the item `failing`. The source has plenty more.
import { assert, AtomicBool } from "interleave";
import Pipeline from "./solution";

export default function main(culprit: string, width: number, limit: number, failing: number): void {
  const error = new Error(`the ${culprit} fails on purpose`);
  const mostAsked = failing + 1 + 2 * limit;
  const hasReturned = new AtomicBool();
  let asked = 0;
  let finished = 0;

  const visit = (place: string, item: number): number => {
    assert(!hasReturned.get(), `the ${place} was still being called after run() had ended`);
    if (place === culprit && item === failing) throw error;
    return item;
  };
  const source = (): number => {
    assert(asked < mostAsked, `the source was asked for more than ${2 * limit} items after the one that failed`);
    return visit("source", asked++);
  };
  const sink = (item: number): void => {
    const next = finished;
    assert(item === next, `the sink got item ${item}, though it had not finished with item ${next}`);
    visit("sink", item);
    finished = next + 1;
  };

  let thrown: unknown;
  try {
    new Pipeline([{ width, apply: (item) => visit("stage", item) }], limit).run(source, sink);
  } catch (caught) {
    thrown = caught;
  }
  hasReturned.set(true);
  assert(
    thrown === error,
    `the ${culprit} threw an error, but run() threw ${thrown === undefined ? "none" : "another"}`,
  );
}
