import { MAX_CHOICES, SPURIOUS, withChoice } from "../../machine/move.ts";
import { isInteger } from "../../runtime/words.ts";
import { Prng } from "../../support/prng.ts";
import type { Search } from "../search.ts";

const STRETCHES = 3;
const RETURNS_PER_STRETCH = 40;
const MAX_STEPS = 30_000;
const MAX_WORK = 1_000_000;
/** A lost wake-up would end the run before its counters had grown, although the code may be safe. */
const STEPS_PER_SPURIOUS = 8;

/**
 * The positions of the constructor's integers that drift one way throughout a random run. It is only a guess at which
 * are counters: a wrong one can keep a search from finishing, but cannot make it prove what is false.
 */
export function findGrowingWords(search: Search): number[] {
  const runner = search.start();
  const { machine } = runner;
  const { runtime } = machine;
  const positions = [...machine.pinned.changingWords].filter((position) => isInteger(runtime.words[position]));
  const ranges = positions.map(() => Array.from({ length: STRETCHES }, () => ({ low: Infinity, high: -Infinity })));
  const prng = new Prng(1);
  let returns = 0;
  for (let steps = 0; positions.length > 0 && returns < STRETCHES * RETURNS_PER_STRETCH; steps++) {
    if (steps > MAX_STEPS || runner.work > MAX_WORK) return [];
    const move = withChoice(prng.bitOf(machine.actors()), prng.below(MAX_CHOICES));
    const { outcome, returned } = runner.move(steps % STEPS_PER_SPURIOUS === 0 ? move | SPURIOUS : move);
    if (outcome !== "moved" && outcome !== "asleep") return [];
    if (!returned) continue;
    const stretch = Math.floor(returns++ / RETURNS_PER_STRETCH);
    positions.forEach((position, index) => {
      const range = ranges[index][stretch];
      range.low = Math.min(range.low, runtime.words[position]);
      range.high = Math.max(range.high, runtime.words[position]);
    });
  }
  return positions.filter((_, index) => {
    const [first, last] = [ranges[index][0], ranges[index][STRETCHES - 1]];
    return last.low > first.high || last.high < first.low;
  });
}
