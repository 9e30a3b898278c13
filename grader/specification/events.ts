import type { Step } from "../machine/step.ts";
import type { HistoryEvent } from "./history.ts";
import type { Specification } from "./specification.ts";

const NO_EVENTS: readonly HistoryEvent[] = [];

/** What a step adds to the history: the start of its call, the return, both or neither. */
export function eventsOf(specification: Specification, step: Step): readonly HistoryEvent[] {
  if (!step.started && !step.returned) return NO_EVENTS;
  const { thread } = step;
  const start = { thread, isReturn: false, id: specification.callId(step.call!) };
  if (!step.returned) return [start];
  const end = { thread, isReturn: true, id: specification.resultId(start.id, step.result) };
  return step.started ? [start, end] : [end];
}
