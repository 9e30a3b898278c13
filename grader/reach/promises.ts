import { ANY_VALUES } from "../problem/scenarios.ts";
import type { Turn } from "../runtime/scenario.ts";
import type { Call } from "../runtime/value.ts";
import type { Reach } from "./reach.ts";

export interface CallEvent {
  call: Call;
  thread: number;
  isReturn: boolean;
}

/**
 * Whether a run stays within the `rounds` and the `size` that a solution was promised. Tactics aim to, but they stack
 * races on long runs, so the promise is kept here, where a failure is about to count.
 */
export function keepsPromises(reach: Reach, before: readonly Turn[], events: CallEvent[]): boolean {
  const { operations, removing } = reach;
  const perRound = operations.flatMap((operation) => operation.calls(ANY_VALUES).map(({ method }) => method));
  const adding = operations.some(({ removes }) => removes)
    ? perRound.find((method) => !removing.includes(method))
    : undefined;
  const warmUp = before.flatMap(({ thread, calls }) =>
    calls.flatMap((call) => [false, true].map((isReturn) => ({ call, thread, isReturn }))),
  );
  const made = new Map<string, number>();
  let held = 0;
  for (const { call, thread, isReturn } of warmUp.concat(events)) {
    const { method } = call;
    if (isReturn) {
      if (removing.includes(method)) held = Math.max(0, held - 1);
      continue;
    }
    const key = `${thread} ${method}`;
    made.set(key, (made.get(key) ?? 0) + 1);
    if (made.get(key)! > reach.rounds * perRound.filter((other) => other === method).length) return false;
    if (method === adding && ++held > reach.size) return false;
  }
  return true;
}
