import { StateCodec } from "../machine/codec.ts";
import { Machine } from "../machine/machine.ts";
import { Abandoned, Fault } from "../runtime/fault.ts";
import { takeTurns } from "./round-robin.ts";
import type { Question } from "./types.ts";

const MAX_CALLS = 20;
/** A call that takes more steps than this on its own is waiting for another. */
const MAX_STEPS_PER_CALL = 300;

/**
 * A search that has had its fill of long steps follows no more of them. That is fair to a long back-off, but code must
 * not pass by being slow everywhere. This gives the site of a long step that no back-off explains.
 */
export function siteOfSlowCall(question: Question): number | undefined {
  return takeTurns(question).stalledAt ?? siteInLoneCall(question);
}

/** Makes the calls one at a time, so that one that returns had nothing to back off from. */
function siteInLoneCall(question: Question): number | undefined {
  return question.assumptions.learning(() => {
    const machine = new Machine(question.image, question.scenario, question);
    const codec = new StateCodec(machine);
    for (let calls = 0, thread = 0; calls < MAX_CALLS && thread < machine.threads;) {
      const before = codec.snapshot();
      machine.longWork = 0;
      if (!returnsAlone(machine, thread)) {
        codec.restore(before);
        thread++;
      } else if (machine.longWork > 0) return machine.longSite;
      else [calls, thread] = [calls + 1, 0];
    }
    return undefined;
  });
}

function returnsAlone(machine: Machine, thread: number): boolean {
  try {
    for (let steps = 0; steps < MAX_STEPS_PER_CALL && machine.actors() & (1 << thread) && machine.move(thread); steps++)
      if (machine.returned) return true;
  } catch (error) {
    if (!(error instanceof Fault || error instanceof Abandoned)) throw error;
  }
  return false;
}
