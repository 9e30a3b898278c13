import type { Question } from "../search/question.ts";
import type { HistoryEvent, Impasse } from "../specification/history.ts";
import { shortened } from "../support/phrases.ts";
import type { CallSpan } from "./types.ts";
import { Wording } from "./wording.ts";

/** A history's calls as intervals. `stepOf` gives the shown step in which an event falls. */
export function callSpans(
  { specification, image }: Question,
  history: readonly HistoryEvent[],
  stepOf: (event: number) => number,
  impasse?: Impasse,
): CallSpan[] {
  const wording = new Wording(image);
  const places = new Map(impasse?.order.map(({ start }, place) => [start, place]));
  const spans: CallSpan[] = [];
  const latest = new Map<number, { span: CallSpan; call: number }>();
  const hidden = new Set<CallSpan>();
  const eventsIn = new Map<number, number>();
  history.forEach((_, event) => eventsIn.set(stepOf(event), (eventsIn.get(stepOf(event)) ?? 0) + 1));
  history.forEach(({ thread, isReturn, id }, event) => {
    if (isReturn) {
      const { span, call } = latest.get(thread)!;
      span.text = shortened(wording.outcome(specification, call, id));
      span.last = stepOf(event);
      // A real step holds at most a start and a return. More are in the part of a long trace that is left out.
      if (span.first === span.last && eventsIn.get(span.last)! > 2 && !span.cannotFollow) hidden.add(span);
      return;
    }
    const text = shortened(wording.call(specification.calls[id]));
    const span: CallSpan = { thread, text, first: stepOf(event), last: null };
    if (places.has(event)) span.order = places.get(event);
    if (impasse?.cannotFollow.start === event) span.cannotFollow = true;
    spans.push(span);
    latest.set(thread, { span, call: id });
  });
  return spans.filter((span) => !hidden.has(span));
}
