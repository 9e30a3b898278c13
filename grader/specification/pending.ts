import type { HistoryEvent } from "./history.ts";
import { EMPTY_HISTORY, Monitor } from "./monitor.ts";
import type { Specification } from "./specification.ts";

/** Whether the specification would let one of the history's pending calls return: of these methods, or of any. */
export function couldGoOn(
  specification: Specification,
  history: readonly HistoryEvent[],
  methods: readonly string[] | null,
): boolean {
  const latest = [...new Map(history.map((event) => [event.thread, event])).values()];
  const pending = latest.filter(
    ({ isReturn, id }) => !isReturn && (methods?.includes(specification.calls[id].method) ?? true),
  );
  if (!specification.canWait) return pending.length > 0;
  const monitor = new Monitor(specification);
  const state = monitor.after(EMPTY_HISTORY, history);
  return state >= 0 && pending.some(({ thread }) => monitor.shouldReturn(state) & (1 << thread));
}
