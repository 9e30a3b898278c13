// What the memory orderings have to do with a failure under C11.
import { atPlace, describePlaces, isSamePlace } from "../../program/place.ts";
import type { Ordering } from "../../support/check-names.ts";
import { capitalised, joinWords, nameThreads } from "../../support/phrases.ts";
import type { Findings } from "../diagnose.ts";
import type { Narrator } from "../narrator.ts";
import type { Advice, Cause, OrderingChange, RaceAccess, ViolationKind } from "../types.ts";
import type { AtomicEvent, EventLog } from "./event-log.ts";
import { nameWrite } from "./stale-accesses.ts";
import { strengthen, type SiteKind, type Strengthening } from "./strengthen.ts";
import { rivalsOf } from "./weak-race.ts";

/** Stronger orderings are no cure for these, even if they rule out the run. */
const NOT_OF_ORDERINGS: readonly ViolationKind[] = ["forbidden", "ordering", "too-costly"];
const ORDER_OF_CALLS =
  "Under C11 a call must come after another only if that one's return happens before its start. The calls have no valid order even so.";
const NO_HELP = "Stronger orderings on your atomic accesses and fences would not rule this run out.";

/** `loopStart` is the index of the first step that repeats, if there are such steps. */
export function explainOrderings(
  narrator: Narrator,
  { kind, race }: Findings,
  loopStart: number,
): { notes: string[]; causes: Cause[]; advice?: Advice } {
  const { weak } = narrator;
  if (!weak || NOT_OF_ORDERINGS.includes(kind)) return { notes: [], causes: [] };
  // If a race's first access is not known, nor is what would order it.
  const found = kind === "race" && !race ? undefined : strengthen(narrator, weak, rivalsOf(narrator));
  const notes = [
    ...(kind === "not-linearizable" ? [ORDER_OF_CALLS] : []),
    ...describeStaleLoop(weak, loopStart),
    ...(found === "useless" ? [NO_HELP] : []),
  ];
  const advice = typeof found === "object" ? adviceOf(narrator, found, race) : undefined;
  return { notes, causes: findUnseenWrites(weak), advice };
}

function describeStaleLoop({ staleAccesses }: EventLog, loopStart: number): string[] {
  const threads = [
    ...new Set([...staleAccesses.values()].flatMap(({ step, thread }) => (step >= loopStart ? thread : []))),
  ];
  if (threads.length === 0) return [];
  const subject = `${capitalised(nameThreads(threads.sort((a, b) => a - b)))} ${threads.length === 1 ? "meets" : "meet"}`;
  return [
    `${subject} old writes in the loop. That can go on for ever, as in each turn such a thread also sees the latest value of the same atomic.`,
  ];
}

function findUnseenWrites(log: EventLog): Cause[] {
  const causes = new Map<number, Cause>();
  for (const index of log.latestStaleSteps()) {
    const { thread, access, missed } = log.staleAccesses.get(index)!;
    const step = missed.at(-1)!.origin?.step;
    if (step !== undefined && access.kind !== "store")
      causes.set(step, { step, kind: "unseen-write", text: `A later read by thread ${thread} misses this write` });
  }
  return [...causes.values()];
}

function adviceOf(narrator: Narrator, strengthening: Strengthening, race: RaceAccess[] | undefined): Advice {
  const changes = strengthening.changes
    .map((change): OrderingChange => ({ ...narrator.placeOf(change.site), to: nameChange(narrator, change) }))
    .sort((a, b) => (a.file ?? "").localeCompare(b.file ?? "") || a.line! - b.line!);
  const clauses = [...new Set(changes.map(({ to }) => to))].map(
    (name) => `${name} at ${describePlaces(changes.filter(({ to }) => to === name))}`,
  );
  const { forbidden } = strengthening.replayed;
  const outcome = forbidden ? describeForbidden(narrator, forbidden) : describeOrdered(race!);
  return { condition: `With ${joinWords(clauses)}`, outcome, changes };
}

function describeForbidden(narrator: Narrator, { thread, site, access, met, missed }: AtomicEvent): string {
  const where = atPlace(narrator.placeOf(site));
  return access.kind === "store"
    ? `thread ${thread}'s write${where} could not have taken effect before ${nameWrite(narrator, access, missed[0])}`
    : `thread ${thread}'s read${where} could not have seen ${nameWrite(narrator, access, met)}`;
}

function describeOrdered(race: RaceAccess[]): string {
  const [first, second] = race.map(
    ({ thread, makes, isWrite, place, ...at }) =>
      `thread ${thread}'s ${makes ? `making of ${place}` : isWrite ? "write" : "read"}${atPlace(at)}`,
  );
  return `${first} would happen before ${second}`;
}

/** What to write in the source. Where a line has several accesses, it says which is meant. */
function nameChange(narrator: Narrator, { site, kind, ordering }: Strengthening["changes"][number]): string {
  const { runtime, weak } = narrator;
  const labelOf = (at: number): string =>
    (runtime.program.sites[at].label ?? []).map((part) => (typeof part === "string" ? part : "…")).join("");
  const label = labelOf(site);
  const name = !runtime.program.java
    ? `"${ordering}"`
    : kind === "fence"
      ? fenceInJava(ordering)
      : modeInJava(label, kind, ordering);
  const others = new Set(
    weak!.events.flatMap((event) => (event.type === "atomic" || event.type === "fence" ? event.site : [])),
  );
  const sharesLine = [...others].some(
    (other) => other !== site && isSamePlace(narrator.placeOf(other), narrator.placeOf(site)),
  );
  return sharesLine && label ? `${name} for ${label}` : name;
}

function fenceInJava(ordering: Ordering): string {
  if (ordering === "acq_rel") return "both acquireFence and releaseFence";
  return `${ordering === "seq_cst" ? "full" : ordering}Fence`;
}

/** The method that does the same in that mode. A plain access of a field or an element needs a VarHandle's. */
function modeInJava(label: string, kind: SiteKind, ordering: Ordering): string {
  const called = /\.(weakCompareAndSet|compareAndExchange|getAnd\w+?)(Plain|Acquire|Release)?$/.exec(label)?.[1];
  const method = kind === "load" ? "get" : kind === "store" ? "set" : (called ?? "compareAndExchange");
  if (ordering === "acq_rel") return `${method}Acquire after a releaseFence`;
  if (ordering !== "seq_cst") return method + capitalised(ordering);
  return `a volatile ${method === "weakCompareAndSet" ? "compareAndSet" : method}`;
}
