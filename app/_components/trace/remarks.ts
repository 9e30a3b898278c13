import type { Trace, Wait } from "../../../grader/formats.ts";
import { isSamePlace } from "../../../grader/program/place.ts";
import type { Run } from "./run.ts";

const CULPRIT_REMARKS: Partial<Record<Trace["kind"], string>> = {
  race: "Racing access",
  exception: "It fails here",
  limit: "It hits the limit here",
  forbidden: "This is not allowed",
  ordering: "This ordering is not allowed",
};

/** Why a step matters, by its index. */
export function remarksOf({ steps, calls, aba, race, causes, costs, kind }: Run): Map<number, string> {
  const remarks = new Map<number, string>();
  const wrong = calls.find(({ cannotFollow }) => cannotFollow)?.last ?? null;
  steps.forEach(({ culprit, returns }, index) => {
    if (!culprit) return;
    const clash = returns && wrong !== null && `Clashes with step ${wrong + 1}`;
    remarks.set(index, clash || (kind && CULPRIT_REMARKS[kind]) || "Key step");
  });
  steps.forEach((step, index) => {
    if (!costs || !step.cost) return;
    // A step is shown by its shared access, but also pays for the private work that comes with it.
    const ofItsLine = costs.find((cost) => isSamePlace(cost, step))?.amount ?? 0;
    remarks.set(index, remarkOnCost(step.cost) + (step.cost > ofItsLine ? ", with the work on other lines" : ""));
  });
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

/** A thread that polls will time out, and one that another call holds up goes on when that call does. */
export function waitsMayEnd(kind: Run["kind"]): boolean {
  return kind === "busy-waiting" || kind === "too-costly";
}

/** It follows the thread's name. */
export function verbOfWait(kind: Run["kind"]): string {
  return waitsMayEnd(kind) ? "waits in" : "waits for ever in";
}

/** What becomes of a call that does not return. */
export function remarkOnWait({ thread, on, heldBy, holderHasEnded, joins }: Wait, kind: Run["kind"]): string {
  if (kind === "too-costly") return `Has to wait here${heldBy === null ? "" : `: thread ${heldBy} holds the lock`}`;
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
