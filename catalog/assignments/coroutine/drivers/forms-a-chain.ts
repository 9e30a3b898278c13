// Each of `length` coroutines passes its value to the next, and adds 1 to the answer. Closing one closes the next.
import { assert } from "interleave";
import Coroutine from "./solution";

export default function main(length: number, turns: number): void {
  let cleanedUp = 0;
  const chainOf = (links: number): Coroutine => {
    const next = links > 1 ? chainOf(links - 1) : undefined;
    return new Coroutine((first, suspend) => {
      try {
        for (let value = first; ;) value = suspend((next ? next.resume(value) : value) + 1);
      } finally {
        next?.close();
        cleanedUp++;
      }
    });
  };

  const chain = chainOf(length);
  for (let turn = 0; turn < turns; turn++) {
    const result = chain.resume(100 * turn);
    assert(
      result === 100 * turn + length,
      `${length} coroutines each added 1 to ${100 * turn}, but the result was ${result}`,
    );
  }
  chain.close();
  const ended = cleanedUp;
  assert(ended === length, `when close() returned, ${ended} of ${length} bodies had run their finally blocks`);
}
