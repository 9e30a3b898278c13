import type { Step } from "../machine/step.ts";
import type { HistoryEvent } from "./history.ts";
import type { Specification } from "./specification.ts";

/** Most steps add nothing to the history, so a search's inner loop asks this first. */
export function hasEvents(step: Step): boolean {
  return step.started || (step.returned && step.call !== null);
}

/** What a step adds to the history: the start of its call, the return, both or neither. */
export function eventsOf(specification: Specification, step: Step): readonly HistoryEvent[] {
  if (!hasEvents(step)) return [];
  const { thread } = step;
  const start: HistoryEvent = { thread, isReturn: false, id: specification.callId(step.call!) };
  if (step.unseenReturns) start.unseen = step.unseenReturns;
  if (!step.returned) return [start];
  const end = { thread, isReturn: true, id: specification.resultId(start.id, step.result) };
  return step.started ? [start, end] : [end];
}
