// What the properties about progress are built from.
import type { Machine } from "../machine/machine.ts";
import { actorsIn, bufferOf } from "../machine/move.ts";
import type { Violation } from "./finding.ts";
import type { LoopRule, Watcher } from "./property.ts";
import type { Question } from "./question.ts";

export function forEachThread({ scenario }: Question, rule: (thread: number) => LoopRule): LoopRule[] {
  return scenario.threads.flatMap((calls, thread) => (calls.length > 0 ? [rule(thread)] : []));
}

/** The thread takes steps for ever inside one call, whatever the scheduler does about the others. */
export function endlessCall(thread: number, kind: Violation["kind"], allows: LoopRule["allows"]): LoopRule {
  return {
    violation: { kind, thread },
    allows,
    mustMove: 1 << thread,
    fairTo: 0,
    startsAt: (_, pending) => (pending & (1 << thread)) !== 0,
  };
}

/** The same, while it runs alone. Its own buffered writes still reach memory. */
export function endlessSoloCall(thread: number, kind: Violation["kind"]): LoopRule {
  const buffer = bufferOf(thread);
  return {
    ...endlessCall(thread, kind, (actor, returns) => !returns && (actor === thread || actor === buffer)),
    violation: { kind, thread, runsAlone: true },
    fairTo: 1 << buffer,
  };
}

/** For the non-blocking properties: a thread that cannot move at all breaks every one of them. */
export function forbidSleep({ methods }: Question, machine: Machine): Pick<Watcher, "beforeMoves" | "afterMoves"> {
  let exempt = 0;
  return {
    beforeMoves: methods
      ? (annotation) => {
          exempt = actorsIn(machine.pending()).reduce(
            (mask, thread) => mask | (Number(!methods.includes(machine.callOf(thread).method)) << thread),
            0,
          );
          return annotation;
        }
      : undefined,
    afterMoves(asleep) {
      const blocked = asleep & ~exempt;
      return blocked === 0 ? null : { violation: { kind: "blocking", thread: actorsIn(blocked)[0] }, then: [] };
    },
  };
}
