import { EVERY_ACTOR } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import { eventsOf, hasEvents } from "../specification/events.ts";
import { Monitor, UNDECIDED, UNEXPLAINED } from "../specification/monitor.ts";
import type { Gap } from "./finding.ts";
import type { Watcher } from "./property.ts";
import type { Question } from "./question.ts";

/** The monitor's state after the step, or why it has none. */
export function historyAfter(
  monitor: Monitor,
  before: number,
  step: Step,
): number | Extract<Gap, "unsafe-run" | "complex-history"> {
  if (!hasEvents(step)) return before;
  const after = monitor.after(before, eventsOf(monitor.specification, step));
  return after === UNEXPLAINED ? "unsafe-run" : after === UNDECIDED ? "complex-history" : after;
}

/** Keeps the history in the annotation, to tell a call that is stuck from one that the specification keeps waiting. */
export interface WaitWatcher extends Pick<Watcher, "afterStep"> {
  /** The threads whose call the specification would let return. None, if it may keep all the pending calls waiting. */
  shouldReturn(annotation: number): number;
}

export function watchWaits({ specification }: Question): WaitWatcher {
  if (!specification.canWait) return { shouldReturn: () => EVERY_ACTOR };
  const monitor = new Monitor(specification);
  return {
    afterStep: (annotation, step) => historyAfter(monitor, annotation, step),
    shouldReturn: (annotation) => monitor.shouldReturn(annotation),
  };
}
