import { placeIn, type Place } from "../program/place.ts";
import type { Violation } from "../search/finding.ts";
import type { Findings } from "./diagnose.ts";
import type { Narrator } from "./narrator.ts";
import { sleepsOf } from "./sleeps.ts";
import type { LineCost } from "./types.ts";

/** With more steps that pay than this, only the dearest is pointed out. */
const MAX_CULPRITS = 24;

/** Puts the bill on the steps that the narrator has told, and adds it up by line. */
export function explainCost(narrator: Narrator, { thread, reason, bill }: Violation): Findings {
  const { amounts, sites, waits } = bill!;
  const paying = narrator.steps.filter((_, index) => amounts[index] > 0);
  narrator.steps.forEach((step, index) => amounts[index] > 0 && (step.cost = amounts[index]));
  const isEven = paying.length <= MAX_CULPRITS && paying.every(({ cost }) => cost === 1);
  for (const step of isEven ? paying : paying.toSorted((a, b) => b.cost! - a.cost!).slice(0, 1)) step.culprit = true;
  const findings = { kind: "too-costly" as const, message: reason!, victim: thread };
  const sleep = waits && sleepsOf(narrator)[thread!];
  if (!sleep)
    return { ...findings, costs: byLine([...sites].map(([site, amount]) => [narrator.placeOf(site), amount])) };
  const call = narrator.wording.call(narrator.machine.callOf(thread!));
  const wait = { thread: thread!, call, ...placeIn(sleep), on: sleep.on, heldBy: sleep.holder ?? null };
  return { ...findings, waits: [wait], costs: byLine([[wait, 1]]) };
}

function byLine(charges: [Place, number][]): LineCost[] {
  const lines = new Map<string, LineCost>();
  for (const [{ file, line }, amount] of charges) {
    if (line === null || amount === 0) continue;
    const key = `${line} ${file}`;
    lines.set(key, { ...(file !== undefined && { file }), line, amount: amount + (lines.get(key)?.amount ?? 0) });
  }
  return [...lines.values()].sort((a, b) => b.amount - a.amount || a.line - b.line);
}
