import { MAX_CHOICES, withChoice } from "../machine/move.ts";
import type { Word } from "../runtime/words.ts";
import { Prng } from "../support/prng.ts";
import type { Search } from "./search.ts";

/** Each probing run switches threads with one of these odds. The long ones leave a thread spinning while another is paused. */
const SWITCH_ODDS = [1, 4, 16, 200, 200, 200, 200, 200];
const STEPS_PER_RUN = 600;
/** No actor has this number, so the next is drawn afresh. */
const NOBODY = 31;
const MAX_WORK = 2_000_000;
const MAX_PROBED_WORDS = 2000;
/** A place that has held this many values is taken for a counter. */
const COUNTER_VALUES = 12;

/** The places of the state whose values keep changing in a few long runs. It is only a guess, to guide a search. */
export function findCounters(search: Search): Set<number> {
  const runner = search.start();
  const { machine } = runner;
  const { codec } = machine;
  const start = codec.snapshot();
  const prng = new Prng(1);
  const values = new Map<number, Set<Word>>();
  for (const odds of SWITCH_ODDS) {
    codec.restore(start);
    let actor = NOBODY;
    for (let step = 0; step < STEPS_PER_RUN && machine.actors() !== 0 && runner.work < MAX_WORK; step++) {
      if (!(machine.actors() & (1 << actor)) || prng.below(step < 10 ? 2 : odds) === 0)
        actor = prng.bitOf(machine.actors());
      const { outcome } = runner.move(withChoice(actor, prng.below(MAX_CHOICES)));
      if (outcome === "asleep") actor = NOBODY;
      else if (outcome !== "moved") break;
      codec.save(0);
      if (codec.size > MAX_PROBED_WORDS) break;
      codec.forEachPrimitive((place, index) =>
        values.set(place, (values.get(place) ?? new Set<Word>()).add(codec.out[index])),
      );
    }
  }
  return new Set([...values].filter(([, seen]) => seen.size >= COUNTER_VALUES).map(([place]) => place));
}
