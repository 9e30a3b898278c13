import type { Machine } from "../machine/machine.ts";
import { actorsIn, FIRST_BUFFER } from "../machine/move.ts";
import { Monitor, UNEXPLAINED } from "../specification/monitor.ts";
import type { LoopRule, Question, Violation, Watcher } from "../strategies/types.ts";

export const EVERYONE = 0x0fffffff;

/** The monitor's state after the machine's latest move. */
export function followMove(monitor: Monitor, { specification }: Question, machine: Machine, before: number): number {
  if (!machine.started && !machine.returned) return before;
  const call = specification.callId(machine.call!);
  const called = machine.started ? monitor.afterCall(before, machine.thread, call) : before;
  return machine.returned
    ? monitor.afterReturn(called, machine.thread, specification.resultId(call, machine.toValue(machine.result)))
    : called;
}

/** Which pending calls the specification would let return. */
export interface Entitlements extends Pick<Watcher, "afterMove"> {
  mayAllWait(annotation: number): boolean;
  mayReturn(annotation: number): number;
}

/** Once a run has broken safety, the specification has nothing more to say, so the run is not followed further. */
export function watchEntitlements(question: Question, machine: Machine): Entitlements {
  if (!question.specification.canWait) return { mayAllWait: () => false, mayReturn: () => EVERYONE };
  const monitor = new Monitor(question.specification);
  return {
    afterMove(annotation) {
      const after = followMove(monitor, question, machine, annotation);
      return after === UNEXPLAINED ? null : after;
    },
    mayAllWait: (annotation) => monitor.mayAllWait(annotation),
    mayReturn: (annotation) => monitor.mayReturn(annotation),
  };
}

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
  const buffer = FIRST_BUFFER + thread;
  return {
    ...endlessCall(thread, kind, (actor, returns) => !returns && (actor === thread || actor === buffer)),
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
