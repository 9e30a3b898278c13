import { StateCodec } from "../machine/codec.ts";
import { Machine } from "../machine/machine.ts";
import { MAX_CHOICES, withChoice } from "../machine/move.ts";
import { Abandoned, Fault } from "../runtime/fault.ts";
import type { Word } from "../runtime/words.ts";
import { Prng } from "../support/prng.ts";
import type { Question } from "./types.ts";

/** Each probing run switches threads with one of these odds. The long ones leave a thread spinning while another is paused. */
const SWITCH_ODDS = [1, 4, 16, 200, 200, 200, 200, 200];
const STEPS_PER_RUN = 600;
const MAX_WORK = 2_000_000;
const MAX_STATE_WORDS = 2000;
/** A place that has held this many values is taken for a counter. */
const COUNTER_VALUES = 12;

/** The places of the state whose values keep changing in a few long runs. It is only a guess, to guide a search. */
export function findCounters(question: Question): Set<number> {
  const machine = new Machine(question.image, question.scenario, question);
  const codec = new StateCodec(machine);
  const start = codec.snapshot();
  const prng = new Prng(1);
  const values = new Map<number, Set<Word>>();
  for (const odds of SWITCH_ODDS) {
    codec.restore(start);
    try {
      for (
        let step = 0, actor = 31;
        step < STEPS_PER_RUN && machine.actors() !== 0 && machine.work < MAX_WORK;
        step++
      ) {
        if (!(machine.actors() & (1 << actor)) || prng.below(step < 10 ? 2 : odds) === 0)
          actor = prng.bitOf(machine.actors());
        if (!machine.move(withChoice(actor, prng.below(MAX_CHOICES)))) actor = 31;
        codec.save(0);
        if (codec.size > MAX_STATE_WORDS) break;
        codec.forEachPrimitive((place, index) =>
          values.set(place, (values.get(place) ?? new Set<Word>()).add(codec.out[index])),
        );
      }
    } catch (error) {
      if (!(error instanceof Fault || error instanceof Abandoned)) throw error;
    }
  }
  return new Set([...values].filter(([, seen]) => seen.size >= COUNTER_VALUES).map(([place]) => place));
}
