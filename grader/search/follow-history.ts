import { EVERY_ACTOR } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import { CausalMonitor } from "../specification/causal-monitor.ts";
import { eventsOf, hasEvents } from "../specification/events.ts";
import { Monitor, UNDECIDED, UNEXPLAINED } from "../specification/monitor.ts";
import type { Gap } from "./finding.ts";
import type { Watcher } from "./property.ts";
import { hasOrderings, type Question } from "./question.ts";

export function causalMonitorFor({ specification, scenario: { threads, forever } }: Question): CausalMonitor {
  return new CausalMonitor(
    specification,
    threads.map(({ length }) => (forever && length > 0 ? Infinity : length)),
  );
}

export function monitorFor(question: Question): Monitor | CausalMonitor {
  return hasOrderings(question) ? causalMonitorFor(question) : new Monitor(question.specification);
}

function afterCausally(monitor: CausalMonitor, before: number, step: Step): number {
  let state = before;
  for (const { thread, isReturn, id } of eventsOf(monitor.specification, step)) {
    if (state < 0) break;
    state = isReturn
      ? monitor.afterReturn(state, thread, id)
      : monitor.afterCall(state, thread, id, step.unseenReturns!);
  }
  return state;
}

/** The monitor's state after the step, or why it has none. */
export function historyAfter(
  monitor: Monitor | CausalMonitor,
  before: number,
  step: Step,
): number | Extract<Gap, "unsafe-run" | "complex-history"> {
  if (!hasEvents(step)) return before;
  const after =
    monitor instanceof Monitor
      ? monitor.after(before, eventsOf(monitor.specification, step))
      : afterCausally(monitor, before, step);
  return after === UNEXPLAINED ? "unsafe-run" : after === UNDECIDED ? "complex-history" : after;
}

/** Keeps the history in the annotation, to tell a call that is stuck from one that the specification keeps waiting. */
export interface WaitWatcher extends Pick<Watcher, "monitor" | "afterStep"> {
  /** The threads whose call the specification would let return. None, if it may keep all the pending calls waiting. */
  shouldReturn(annotation: number): number;
}

export function watchWaits(question: Question): WaitWatcher {
  if (!question.specification.canWait) return { shouldReturn: () => EVERY_ACTOR };
  const monitor = monitorFor(question);
  return {
    monitor: monitor instanceof Monitor ? monitor : undefined,
    afterStep: (annotation, step) => historyAfter(monitor, annotation, step),
    shouldReturn: (annotation) => monitor.shouldReturn(annotation),
  };
}
