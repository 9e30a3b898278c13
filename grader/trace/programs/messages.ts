// The sentence for a program's failure. It is made from the trace alone, so that it can be made again without a driver.
// Pages load this file, so it needs nothing of Node's.
import { atPlace, describePlace, describePlaces } from "../../program/place.ts";
import { capitalised, count, joinWords, nameThreadsBriefly, withFullStop } from "../../support/phrases.ts";
import type { Death, LineCost, RaceAccess, Trace, TraceFault, TraceTicks, Wait } from "../types.ts";
import { groupWaits } from "./wait-groups.ts";

const MAX_CLAUSES = 4;

export type ProgramFailure = Pick<Trace, "kind" | "waits" | "fault" | "race" | "deaths" | "costs" | "ticks">;

export function describeProgramFailure(failure: ProgramFailure): string {
  return [describeViolation(failure), ...(failure.deaths ?? []).map(describeDeath)].join(" ");
}

function describeViolation({ kind, waits, fault, race, costs = [], ticks }: ProgramFailure): string {
  if (ticks) return describeTicks(ticks, costs);
  if (fault) return describeFault(fault, kind === "forbidden");
  if (race) return describeRace(race);
  const running = waits.filter(({ on }) => on === null);
  switch (kind) {
    case "busy-waiting": {
      const [{ thread, on, ...place }] = waits;
      return on === null
        ? `Thread ${thread} cannot go on, and spins${atPlace(place)} instead of going to sleep.`
        : `Thread ${thread} could go on, but nothing wakes it from ${on}. Only the time-out does, so it polls.`;
    }
    case "livelock": {
      const places = describePlaces(running);
      const threads = nameThreadsBriefly(running.map(({ thread }) => thread));
      return `Livelock: ${threads} ${running.length === 1 ? "keeps" : "keep"} taking steps${places && ` at ${places}`}, and the program never ends.`;
    }
    case "lost-wake-up":
      return `Lost wake-up: ${describeWaits(waits)}. No thread is left to send the signal.`;
    default:
      return `Deadlock: ${describeWaits(waits)}.`;
  }
}

function describeFault({ thread, call, text, ...place }: TraceFault, isForbidden: boolean): string {
  if (isForbidden) return place.line === null ? text : `${capitalised(describePlace(place))}: ${text}`;
  const where = thread === undefined ? "Before main began" : `In thread ${thread}${call ? `'s ${call}` : ""}`;
  return withFullStop(`${where}${place.line === null ? "" : `,${atPlace(place)}`}, ${text}`);
}

export function describeRace(race: [RaceAccess, RaceAccess]): string {
  const [first, second] = race.map((access) => {
    const { thread, isWrite, place, makes } = access;
    if (makes) return `thread ${thread}'s making of ${place}${atPlace(access)}`;
    return `thread ${thread}'s ${isWrite ? "write" : "read"} ${place.endsWith(")") ? "in" : "of"} ${place}${atPlace(access)}`;
  });
  return `Data race: nothing orders ${first} and ${second}.`;
}

function describeTicks({ measure, bound, at, work, span }: TraceTicks, costs: LineCost[]): string {
  const [value, limit] = [measure === "work" ? work : span, bound.toLocaleString("en")];
  const over = capitalised(
    `${at ? `${at}, ` : ""}the ${measure} is ${count(value, "tick")}, and the bound is ${limit}.`,
  );
  const lines = joinWords(
    costs.slice(0, MAX_CLAUSES).map((cost) => `${describePlace(cost)} pays ${cost.amount.toLocaleString("en")}`),
  );
  if (measure === "work") return lines ? `${over} Of those, ${lines}.` : over;
  const chain = `That many ticks come one after another, of ${work.toLocaleString("en")} in all`;
  return `${over} ${chain}${lines && `: ${lines}`}.`;
}

function describeDeath({ thread, text, ...place }: Death): string {
  return withFullStop(`Thread ${thread} had died of an exception${atPlace(place)}: ${text}`);
}

function describeWaits(waits: Wait[]): string {
  const groups = groupWaits(waits);
  const told = groups.length > MAX_CLAUSES ? groups.slice(0, MAX_CLAUSES - 1) : groups;
  const others = waits.length - told.flat().length;
  return joinWords([
    ...told.map(describeGroup),
    ...(others > 0 ? [`${count(others, "other thread")} are stuck too`] : []),
  ]);
}

/** Such as `threads 1 to 9 sleep in gate.acquire() at line 4`. What differs among them is left out. */
export function describeGroup(group: Wait[]): string {
  const [first] = group;
  const threads = nameThreadsBriefly(group.map(({ thread }) => thread));
  const s = group.length === 1 ? "s" : "";
  const isCommon = (key: keyof Wait): boolean => group.every((wait) => wait[key] === first[key]);
  if (first.on === null) return `${threads} spin${s} for ever${atPlace(first)}`;
  if (first.joins !== undefined)
    return `${threads} wait${s}${atPlace(first)} for ${isCommon("joins") ? `thread ${first.joins}` : "others"} to end`;
  const holder = isCommon("heldBy") ? describeHolder(first) : "";
  return `${threads} sleep${s}${isCommon("on") ? ` in ${first.on}` : ""}${atPlace(first)}${holder}`;
}

function describeHolder({ thread, heldBy, holderHasEnded }: Wait): string {
  if (heldBy === null) return "";
  return ` (held by ${heldBy === thread ? "itself" : `thread ${heldBy}`}${holderHasEnded ? ", which has ended" : ""})`;
}
