import { isFlush, SPURIOUS, threadOf, withChoice } from "../machine/move.ts";
import { describeOption } from "./c11/stale-accesses.ts";
import type { Narrator } from "./narrator.ts";
import type { Trial } from "./prober.ts";
import type { Choice } from "./types.ts";

const MAX_OPTIONS = 8;
const CLOCK_OPTIONS = ["finds that an hour has passed", "finds that no time has passed"];

/** The moves that can be made now. `trials` has what each unfinished thread's plain move would do. */
export function choicesOf(narrator: Narrator, trials: ReadonlyMap<number, Trial>): Choice[] {
  const { machine, prober, namer } = narrator;
  return machine.actorList().flatMap((actor): Choice[] => {
    const thread = threadOf(actor);
    if (isFlush(actor)) return [{ move: actor, thread, flush: true }];
    const { parked, options, readsClock, access } = trials.get(thread)!;
    if (parked) return parked.mayWake ? [{ move: actor | SPURIOUS, thread, detail: "wakes spuriously" }] : [];
    if (options <= 1) return [{ move: actor, thread }];
    return Array.from({ length: access ? options : Math.min(options, MAX_OPTIONS) }, (_, option) => {
      const move = withChoice(actor, option);
      if (readsClock) return { move, thread, detail: CLOCK_OPTIONS[option] };
      const { drawn, access: met } = prober.attempt(move);
      if (met && drawn === undefined) return { move, thread, ...describeOption(narrator, met) };
      const detail = drawn === undefined ? `wakes waiter ${option + 1} of ${options}` : `draws ${namer.name(drawn)}`;
      return { move, thread, detail };
    });
  });
}
