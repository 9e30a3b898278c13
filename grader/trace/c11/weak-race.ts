// Under C11 the machine stops at the second access of a race. The first is found in the log.
import { atPlace, isSamePlace } from "../../program/place.ts";
import { NONE } from "../../program/program.ts";
import { Race } from "../../runtime/fault.ts";
import { referenceTo } from "../../runtime/words.ts";
import type { Findings } from "../diagnose.ts";
import { explainVolatileArray } from "../java/accesses.ts";
import type { Narrator } from "../narrator.ts";
import { describeRace } from "../programs/messages.ts";
import type { Cause, RaceAccess, TraceStep } from "../types.ts";
import type { WeakEvent } from "./event-log.ts";
import { replayOrderings } from "./replay-orderings.ts";

/** The earlier accesses that the run's last one races with, if it does. */
export function rivalsOf({ weak, latest: { fault, thread } }: Narrator): WeakEvent[] {
  if (!weak?.isWhole || !(fault instanceof Race)) return [];
  const { address, key, isWrite } = fault.access;
  const conflicts = (event: WeakEvent): boolean => {
    if (event.type === "made") return event.start <= address && address < event.end;
    if (event.type !== "plain") return false;
    return event.use.address === address && event.use.key === key && (isWrite || event.use.isWrite);
  };
  // In Java an atomic's accesses race if either is in plain mode.
  const usesAtomic = (event: WeakEvent): boolean =>
    event.type === "atomic" &&
    event.access.address === address &&
    event.access.offset << 1 === key &&
    (isWrite || event.access.stored !== null);
  const unorderedAmong = (isRival: (event: WeakEvent) => boolean): WeakEvent[] =>
    replayOrderings(weak, thread, new Set(weak.events.filter((event) => event.thread !== thread && isRival(event))))
      .unordered;
  const plain = unorderedAmong(conflicts);
  if (plain.length > 0) return plain;
  const atomic = unorderedAmong(usesAtomic);
  const inPlainMode = atomic.filter((event) => event.type === "atomic" && event.access.isPlain);
  return inPlainMode.length > 0 ? inPlainMode : atomic;
}

/** The one that a trace shows. */
export function rivalOf(narrator: Narrator): WeakEvent | undefined {
  return rivalsOf(narrator).at(-1);
}

/** Undefined unless the run ends in a race whose first access is known. */
export function diagnoseWeakRace(narrator: Narrator): Findings | undefined {
  const rival = rivalOf(narrator);
  if (!rival) return undefined;
  const { steps, latest, namer, sites, driver } = narrator;
  const { access, site } = latest.fault as Race;
  const first = accessOf(narrator, rival, access.address);
  const last = { step: steps.length - 1, thread: latest.thread, site };
  const call = sites.callAt(site, latest.thread);
  const second = describeAccess(narrator, last, access.isWrite, call ? sites.textOf(call) : sites.textAt(site));

  // The step may have ended before its access was told. A read of memory that no longer changes is no step, and gets a further one.
  const further: TraceStep[] = [];
  const told = { ...narrator.placeOf(site), text: deedOf(second) };
  if (steps[last.step].text === "") Object.assign(steps[last.step], told);
  else if (!isItsOwnStep(narrator, second)) {
    further.push({ thread: second.thread, ...told, culprit: true });
    second.step++;
  }
  const causes: Cause[] = isItsOwnStep(narrator, first)
    ? []
    : [{ step: first.step, kind: "private-access", text: `Also ${deedOf(first)}${atPlace(first)}` }];
  for (const { step } of [first, second]) if (step < steps.length && narrator.isTold(step)) steps[step].culprit = true;
  const onArray = namer.java && explainVolatileArray(namer.java, referenceTo(access.address), driver);
  const message = `${describeRace([first, second])}${onArray ? ` ${onArray}` : ""}`;
  return { kind: "race", message, race: [first, second], causes, steps: further };
}

function accessOf(narrator: Narrator, event: WeakEvent, address: number): RaceAccess {
  if (event.type === "plain") return describeAccess(narrator, event, event.use.isWrite, event.text());
  if (event.type === "atomic") {
    // An access of a private object is no step, and the step that it is part of tells of other code.
    const step = narrator.steps[event.step];
    const [call] = isSamePlace(step, narrator.placeOf(event.site)) ? step.text.split(/ [=→] /) : [];
    return describeAccess(narrator, event, event.access.stored !== null, call || narrator.sites.textAt(event.site));
  }
  const { step, thread } = event;
  const place = narrator.placeOf(narrator.weak!.allocationSites.get(address) ?? NONE);
  return { step, thread, ...place, isWrite: true, place: narrator.namer.identify(referenceTo(address)), makes: true };
}

/** The step's own words for it are better than the site's, as they have a call's arguments. */
function describeAccess(
  narrator: Narrator,
  { step, thread, site }: Pick<WeakEvent, "step" | "thread" | "site">,
  isWrite: boolean,
  text: string,
): RaceAccess {
  const access = { step, thread, ...narrator.placeOf(site), isWrite, place: text };
  const own = narrator.writer.accesses.get(narrator.steps[step]);
  return own?.place.startsWith(text) && isItsOwnStep(narrator, access) ? { ...access, place: own.place } : access;
}

function isItsOwnStep({ steps, writer }: Narrator, access: RaceAccess): boolean {
  const step = steps[access.step];
  const isAlike = (writer.accesses.get(step)?.isWrite ?? access.isWrite) === access.isWrite;
  const rest = step.text.startsWith(access.place) ? step.text.slice(access.place.length) : null;
  return !access.makes && isSamePlace(step, access) && isAlike && rest !== null && /^($|[ (:])/.test(rest);
}

function deedOf({ makes, isWrite, place }: RaceAccess): string {
  return `${makes ? "makes" : isWrite ? "writes" : "reads"} ${place}`;
}
