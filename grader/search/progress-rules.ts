// What the properties about progress are built from.
import type { Machine } from "../machine/machine.ts";
import { actorsIn, bufferOf, threadOf } from "../machine/move.ts";
import { Monitor } from "../specification/monitor.ts";
import type { Violation } from "./finding.ts";
import { historyAfter } from "./follow-history.ts";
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

/**
 * For a non-blocking property with `mayWait`. Each group is some threads that run while the rest are stopped. They may
 * wait for a call of the others to take effect, but not when the specification lets one of them finish without that.
 */
export function forbidNeedlessWaits(question: Question, machine: Machine, groups: number[]): Watcher {
  const monitor = new Monitor(question.specification);
  const sleep = forbidSleep(question, machine);
  let history = 0;
  return {
    beforeMoves(annotation, restore) {
      sleep.beforeMoves?.(annotation, restore);
      return (history = annotation);
    },
    afterStep: (annotation, step) => historyAfter(monitor, annotation, step),
    afterMoves(asleep) {
      const stuck = groups.find((group) => (group & asleep) === group && monitor.needsNoHelp(history, group));
      return stuck ? sleep.afterMoves!(stuck) : null;
    },
    loops: groups.map((group) => ({
      violation: { kind: "no-progress", thread: actorsIn(group)[0] },
      allows: (actor, returns) => !returns && (group & (1 << threadOf(actor))) !== 0,
      mustMove: group,
      fairTo: actorsIn(group).reduce((buffers, thread) => buffers | (1 << bufferOf(thread)), 0),
      startsAt: (annotation, pending) => (pending & group) === group && monitor.needsNoHelp(annotation, group),
    })),
  };
}

/** Each thread that has calls, as a set of one. */
export function singleThreads({ scenario }: Question): number[] {
  return scenario.threads.flatMap((calls, thread) => (calls.length > 0 ? [1 << thread] : []));
}
