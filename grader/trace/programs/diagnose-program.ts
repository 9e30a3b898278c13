import { placeIn } from "../../program/place.ts";
import type { Fault } from "../../runtime/fault.ts";
import { referenceTo } from "../../runtime/words.ts";
import type { Violation } from "../../search/finding.ts";
import { shortened } from "../../support/phrases.ts";
import type { Findings } from "../diagnose.ts";
import type { Narrator } from "../narrator.ts";
import { IDLE_WORKER, nextLibraryCall, obstructorOf, sleepsOf, type Sleep } from "../sleeps.ts";
import type { Cause, Death, TraceFault, TraceStep, Wait } from "../types.ts";
import { describeProgramFailure, type ProgramFailure } from "./messages.ts";

const MAX_DEATHS = 2;
const MAX_TEXT = 400;
/** These Java classes remember what has happened, so a thread cannot miss it by coming late. */
const REMEMBERING = ["Outcome", "CountDownLatch", "Phaser", "Rendezvous", "AtomicQueue", "ThreadPoolExecutor"];
const NEVER_SHUT_DOWN = "An executor's threads keep the program from ending until its shutdown() is called.";

type Diagnosis = Omit<Findings, "message"> & ProgramFailure;
type FoundDeath = Death & { step: number; site: number; isPassedOn: boolean };

/** For any failure but a race. `loop` holds the steps that repeat. */
export function diagnoseProgram(narrator: Narrator, violation: Violation, loop: TraceStep[]): Findings {
  const all = findDeaths(narrator);
  const { fault } = violation;
  const origin = fault && all.find(({ site, text }) => site === fault.site && fault.message.includes(text));
  const found = fault ? diagnoseFault(narrator, fault, origin) : diagnoseWaiting(narrator, violation, loop);
  const unseen = all.filter((death) => death !== origin && !death.isPassedOn).slice(0, MAX_DEATHS);
  const causes = [...(origin ? [origin] : []), ...unseen].map(({ step }): Cause => ({
    step,
    kind: "death",
    text: "Dies of an exception",
  }));
  const deaths = unseen.map(({ thread, text, ...place }) => ({ thread, ...placeIn(place), text }));
  const diagnosis = { ...found, causes, ...(deaths.length > 0 && { deaths }) };
  return { ...diagnosis, message: describeProgramFailure(diagnosis) };
}

/** A task keeps what its body threw until it is joined, so a thread can die long before anything fails. */
function findDeaths(narrator: Narrator): FoundDeath[] {
  return narrator.endings.flatMap(({ thread, step, objects }) =>
    objects.flatMap((object) => {
      const failure = narrator.reader.failureOf(object);
      if (!failure) return [];
      return { ...failure, thread, step, ...narrator.placeOf(failure.site), text: shortened(failure.text) };
    }),
  );
}

function diagnoseFault(narrator: Narrator, { kind, message, site }: Fault, origin: FoundDeath | undefined): Diagnosis {
  const { latest, driverCalls, runtime } = narrator;
  const thread = origin?.thread ?? latest.thread;
  const call = driverCalls?.callOf(thread) ?? narrator.steps.findLast((step) => step.thread === thread)?.throwsFrom;
  const place = narrator.placeOf(site);
  const text = shortened(message, MAX_TEXT);
  const isInCall = call !== undefined && !narrator.driver?.hasSite(site);
  const fault: TraceFault = { thread, ...(isInCall && { call }), ...place, text };
  const column = kind === "forbidden" && { column: runtime.program.sites[site]?.column };
  const note = origin?.isPassedOn
    ? `Thread ${thread} threw it, and join() passed it on.`
    : `No thread joined thread ${thread}, so what it threw fails the program when the last thread ends.`;
  const steps = [{ thread, ...place, ...column, text, culprit: true }];
  return { kind, waits: [], fault, steps, notes: origin ? [note] : [] };
}

function diagnoseWaiting(narrator: Narrator, { kind, thread: victim }: Violation, loop: TraceStep[]): Diagnosis {
  const sleeps = sleepsOf(narrator);
  const waitOf = (thread: number): Wait => {
    const wait = { thread, call: narrator.driverCalls?.callOf(thread) ?? "", heldBy: null };
    const own = loop.filter((step) => step.thread === thread && !step.flush);
    if (own.length > 0) return { ...wait, ...placeIn(own.find(({ line }) => line !== null) ?? own[0]), on: null };
    const sleep = sleeps[thread];
    // A thread that is passed over may be able to move just now, and asleep again later in the loop.
    const held = sleep ?? nextLibraryCall(narrator, thread);
    const asleep = { ...wait, ...placeIn(held), on: shortened(held.on) };
    if (!sleep) return asleep;
    const { heldBy, ...joins } = obstructorOf(sleep);
    return {
      ...asleep,
      heldBy,
      ...joins,
      ...(heldBy !== null && !narrator.isPending(heldBy) && { holderHasEnded: true }),
    };
  };
  if (kind === "busy-waiting" || kind === "polling") return { kind: "busy-waiting", waits: [waitOf(victim ?? 0)] };
  const waits = narrator
    .threads()
    .filter((thread) => narrator.isPending(thread))
    .map(waitOf)
    .map((wait): Wait => (narrator.driver?.hasPlace(wait) ? { ...wait, inDriver: true } : wait));
  if (loop.some((step) => narrator.changing.has(step))) return { kind: "livelock", waits };
  if (waits.every(({ on }) => on === IDLE_WORKER)) return { kind: "deadlock", waits, notes: [NEVER_SHUT_DOWN] };
  const others = waits.filter(({ joins, on }) => joins === undefined && on !== IDLE_WORKER);
  const wasNeverWoken =
    others.length > 0 && others.every(({ thread, on }) => on !== null && awaitsSignal(narrator, sleeps[thread]));
  return { kind: wasNeverWoken ? "lost-wake-up" : "deadlock", waits };
}

function awaitsSignal({ namer: { java } }: Narrator, sleep: Sleep | null): boolean {
  return sleep?.reason === "signal" && !REMEMBERING.some((type) => java?.isA(referenceTo(sleep.address), type));
}
