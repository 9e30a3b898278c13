import type { Trace, Wait } from "../../../grader/formats.ts";
import type { Run } from "./run.ts";

const CULPRIT_REMARKS: Partial<Record<Trace["kind"], string>> = {
  race: "Racing access",
  exception: "It fails here",
  limit: "It hits the limit here",
  forbidden: "This is not allowed",
  ordering: "This ordering is not allowed",
};

/** Why a step matters, by its index. */
export function remarksOf({ steps, calls, aba, race, causes, kind }: Run): Map<number, string> {
  const remarks = new Map<number, string>();
  const wrong = calls.find(({ cannotFollow }) => cannotFollow)?.last ?? null;
  steps.forEach(({ culprit, returns }, index) => {
    if (!culprit) return;
    const clash = returns && wrong !== null && `Clashes with step ${wrong + 1}`;
    remarks.set(index, clash || (kind && CULPRIT_REMARKS[kind]) || "Key step");
  });
  if (kind === "too-costly") steps.forEach(({ cost }, index) => cost && remarks.set(index, remarkOnCost(cost)));
  if (wrong !== null) remarks.set(wrong, "The specification forbids this return");
  for (const { step, isWrite } of race ?? []) remarks.set(step, `Racing ${isWrite ? "write" : "read"}`);
  if (aba) {
    remarks.set(aba.read, `ABA: sees ${aba.value}`);
    remarks.set(aba.changes[0], `ABA: replaces ${aba.value}`);
    remarks.set(aba.changes.at(-1)!, `ABA: puts ${aba.value} back`);
    remarks.set(aba.trusted, `ABA: succeeds, as if nothing had changed`);
  }
  const stales = steps.flatMap(({ stale }, step) => (stale ? { step, text: stale } : []));
  for (const { step, text } of [...(causes ?? []), ...stales]) {
    if (steps[step]?.folded) continue;
    const other = remarks.get(step);
    remarks.set(step, other && other !== "Key step" ? `${text}. ${other}` : text);
  }
  return new Map([...remarks].filter(([index]) => steps[index]).sort(([a], [b]) => a - b));
}

/** For a step or a line of a run that is too costly. */
export function remarkOnCost(amount: number): string {
  return `Pays ${amount.toLocaleString("en")}`;
}

/** It follows the thread's name. A thread that polls is in a wait that will time out. */
export function verbOfWait(kind: Run["kind"]): string {
  return kind === "busy-waiting" ? "waits in" : "waits for ever in";
}

/** What becomes of a call that does not return. */
export function remarkOnWait({ thread, on, heldBy, holderHasEnded, joins }: Wait, kind: Run["kind"]): string {
  if (on === null) return kind === "busy-waiting" ? "Spins here instead of sleeping" : "Never leaves this loop";
  if (kind === "busy-waiting") return "Only the time-out ends this wait";
  if (joins !== undefined) return `Never gets past this: thread ${joins} does not end`;
  if (holderHasEnded) return `Never gets past this: thread ${heldBy} ended without giving up the lock`;
  const holder =
    heldBy === null ? "" : `: ${heldBy === thread ? "it holds the lock itself" : `thread ${heldBy} holds the lock`}`;
  // A starving thread is passed over, and whoever holds the lock now does let go of it.
  return kind === "starvation"
    ? "Never gets its turn here"
    : `${kind === "blocking" ? "Blocks here" : "Never gets past this"}${holder}`;
}
