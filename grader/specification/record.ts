import type { Machine } from "../machine/machine.ts";
import type { HistoryEvent } from "./history.ts";
import type { Specification } from "./specification.ts";

/** Adds the machine's latest move to a history. */
export function recordMove(events: HistoryEvent[], specification: Specification, machine: Machine): void {
  if (!machine.started && !machine.returned) return;
  const { thread } = machine;
  const call = specification.callId(machine.call!);
  if (machine.started) events.push({ thread, isReturn: false, id: call });
  if (machine.returned)
    events.push({ thread, isReturn: true, id: specification.resultId(call, machine.toValue(machine.result)) });
}
