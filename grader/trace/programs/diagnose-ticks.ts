import { describePlace } from "../../program/place.ts";
import type { Link } from "../../search/tick-clocks.ts";
import { count } from "../../support/phrases.ts";
import type { Findings } from "../diagnose.ts";
import type { Narrator } from "../narrator.ts";
import type { LineCost } from "../types.ts";
import { describeProgramFailure } from "./messages.ts";
import type { TickWatch } from "./tick-watch.ts";

/** Of the chain's legs, this many are named, and have their first step marked. */
const MAX_LEGS = 8;
const HOW_TO_SHORTEN =
  "Each part had to wait for the one before it: for its thread to be started, or for a join, a lock or a message. Look for ticks on this chain that need not wait.";

/** The part of a chain that one thread does without a break. */
interface Leg {
  thread: number;
  firstStep: number;
  ticks: number;
}

/** For a run whose work or span is over its bound. For span, only the steps on the longest chain pay. */
export function diagnoseTicks(narrator: Narrator, { clocks, spent }: TickWatch): Findings {
  const limit = narrator.question.property.tickLimit!;
  const chain = linksOf(clocks.longest);
  const paying = limit.measure === "span" ? chain.map(({ step }) => step) : [...spent.keys()];
  const lines = new Map<string, LineCost>();
  for (const index of paying) {
    const { site, ticks } = spent.get(index)!;
    const { file, line } = narrator.placeOf(site);
    const step = index >= 0 && narrator.isTold(index) ? narrator.steps[index] : undefined;
    if (step) step.cost = rounded(ticks);
    if (line === null) continue;
    const key = describePlace({ file, line });
    // A marked step is never folded away, so each line that pays is shown at least once.
    if (step && !lines.has(key)) step.culprit = true;
    lines.set(key, { ...(file && { file }), line, amount: (lines.get(key)?.amount ?? 0) + ticks });
  }
  const legs = limit.measure === "span" ? legsOf(chain) : [];
  for (const { firstStep } of legs.slice(0, MAX_LEGS))
    if (firstStep >= 0 && narrator.isTold(firstStep)) narrator.steps[firstStep].culprit = true;

  const failure = {
    kind: "too-costly" as const,
    waits: [],
    costs: [...lines.values()]
      .map((cost) => ({ ...cost, amount: rounded(cost.amount) }))
      .sort((a, b) => b.amount - a.amount),
    ticks: { ...limit, work: rounded(clocks.work), span: rounded(clocks.span) },
  };
  return { ...failure, notes: describeLegs(legs), message: describeProgramFailure(failure) };
}

function linksOf(last: Link): Link[] {
  const links: Link[] = [];
  for (let link: Link | null = last; link && link.time > 0; link = link.earlier) links.push(link);
  return links.reverse();
}

function legsOf(chain: Link[]): Leg[] {
  const legs: Leg[] = [];
  for (const { thread, step, time, earlier } of chain) {
    if (legs.at(-1)?.thread !== thread) legs.push({ thread, firstStep: step, ticks: 0 });
    legs.at(-1)!.ticks += time - (earlier?.time ?? 0);
  }
  return legs;
}

function describeLegs(legs: Leg[]): string[] {
  if (legs.length === 0) return [];
  if (legs.length === 1) return [`Thread ${legs[0].thread} does all of the longest chain by itself.`];
  const named = legs
    .slice(0, MAX_LEGS)
    .map(({ thread, ticks }) => `${count(rounded(ticks), "tick")} in thread ${thread}`);
  const rest = legs.length > MAX_LEGS ? [count(legs.length - MAX_LEGS, "more part")] : [];
  return [`The longest chain is ${[...named, ...rest].join(", then ")}. ${HOW_TO_SHORTEN}`];
}

/** Ticks may be fractions, whose sums are not exact. */
function rounded(ticks: number): number {
  return Math.round(ticks * 100) / 100;
}
