import { Abandoned } from "../runtime/fault.ts";
import type { HistoryEvent } from "./history.ts";
import { EMPTY_HISTORY, Monitor, UNEXPLAINED } from "./monitor.ts";
import type { Specification } from "./specification.ts";

/**
 * The monitor's state after a whole history; `UNEXPLAINED` also when there are too many explanations to follow.
 * Throws a `UsageError` if the specification does not allow the calls.
 */
export function followHistory(monitor: Monitor, history: readonly HistoryEvent[]): number {
  let state = EMPTY_HISTORY;
  try {
    for (const { thread, isReturn, id } of history) {
      if (state === UNEXPLAINED) break;
      state = isReturn ? monitor.afterReturn(state, thread, id) : monitor.afterCall(state, thread, id);
    }
    return state;
  } catch (error) {
    if (error instanceof Abandoned) return UNEXPLAINED;
    throw error;
  }
}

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
  const state = followHistory(monitor, history);
  return (
    state !== UNEXPLAINED &&
    !monitor.mayAllWait(state) &&
    pending.some(({ thread }) => monitor.mayReturn(state) & (1 << thread))
  );
}
