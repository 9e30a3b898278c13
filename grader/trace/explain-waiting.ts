import { atPlace, describePlaces, placeIn } from "../program/place.ts";
import type { Violation } from "../search/finding.ts";
import { capitalised, joinWords, nameThreads } from "../support/phrases.ts";
import type { Narrator } from "./narrator.ts";
import { nextLibraryCall, sleepsOf, type Sleep } from "./sleeps.ts";
import type { TraceStep, ViolationKind, Wait } from "./types.ts";

export interface WaitingExplanation {
  kind: ViolationKind;
  message: string;
  waits: Wait[];
}

/** For a run that ends with calls that never return. `loop` holds the steps that repeat. */
export function explainWaiting(
  narrator: Narrator,
  { kind, thread = 0, runsAlone }: Violation,
  loop: TraceStep[],
): WaitingExplanation {
  const { machine, wording } = narrator;
  const returning = [...new Set(loop.filter((step) => step.returns).map((step) => step.thread))];
  const pending = narrator.threads().filter((other) => narrator.isPending(other) && !returning.includes(other));
  const calls = new Map(pending.map((other) => [other, wording.call(machine.callOf(other))]));
  const sleeps = sleepsOf(narrator);
  const waits = pending.map((other): Wait => {
    const running = loop.find((step) => step.thread === other && !step.flush);
    const wait = { thread: other, call: calls.get(other)!, heldBy: null };
    if (running) return { ...wait, ...placeIn(running), on: null };
    // A thread that is passed over may be able to move just now, and asleep again later in the loop.
    const held = sleeps[other] ?? nextLibraryCall(narrator, other);
    return { ...wait, ...placeIn(held), on: held.on, heldBy: sleeps[other]?.holder ?? null };
  });

  const victim = waits.filter((wait) => wait.thread === thread);
  const call = calls.get(thread);
  const others = nameThreads(returning);
  const keeps = returning.length === 1 ? "keeps" : "keep";
  if (kind === "blocking") {
    return {
      kind,
      waits: victim,
      message: `Thread ${thread} blocks in ${victim[0].on} during ${call}, so it depends on another thread to go on.`,
    };
  }
  if (kind === "busy-waiting") {
    return {
      kind,
      waits: victim,
      message: `Thread ${thread} cannot finish ${call}, and spins${atPlace(victim[0])} instead of going to sleep.`,
    };
  }
  if (kind === "polling") {
    return {
      kind: "busy-waiting",
      waits: victim,
      message: `Thread ${thread} could finish ${call}, but nothing wakes it from ${victim[0].on}. Only the time-out does, so it polls.`,
    };
  }
  if (kind === "no-progress") {
    const paused = pending.filter((other) => !loop.some((step) => step.thread === other));
    const circumstance =
      returning.length > 0
        ? `while ${others} ${keeps} completing calls`
        : runsAlone
          ? "even when it runs alone"
          : paused.length > 0
            ? `while ${nameThreads(paused)} ${paused.length === 1 ? "is" : "are"} paused`
            : "and no other call returns either";
    return {
      kind,
      waits: victim,
      message: `Thread ${thread} takes steps for ever without finishing ${call}, ${circumstance}.`,
    };
  }
  if (returning.length > 0) {
    return {
      kind: "starvation",
      waits: victim,
      message: `Starvation: thread ${thread} never returns from ${call}, while ${others} ${keeps} completing calls.`,
    };
  }
  return {
    waits,
    ...nameStandstill(
      waits,
      sleeps,
      loop.some((step) => narrator.changing.has(step)),
    ),
  };
}

function nameStandstill(
  waits: Wait[],
  sleeps: (Sleep | null)[],
  changesMemory: boolean,
): Omit<WaitingExplanation, "waits"> {
  if (changesMemory) {
    const running = waits.filter(({ on }) => on === null);
    const lines = describePlaces(running);
    const where = lines && ` at ${lines}`;
    return {
      kind: "livelock",
      message: `Livelock: ${nameThreads(running.map(({ thread }) => thread))} ${running.length === 1 ? "keeps" : "keep"} taking steps${where}, but no call ever returns.`,
    };
  }
  const wasNeverWoken = waits.every(({ thread, on }) => on !== null && sleeps[thread]?.reason === "signal");
  const [kind, name] = wasNeverWoken
    ? (["lost-wake-up", "lost wake-up"] as const)
    : (["deadlock", "deadlock"] as const);
  return {
    kind,
    message: `${capitalised(name)}: ${describeWaits(waits)}${wasNeverWoken ? ", and no thread will send the signal, although a call could go on" : ""}.`,
  };
}

/** Three or more threads that wait in the same way share one clause. */
function describeWaits(waits: Wait[]): string {
  const where = ({ thread, call, on, heldBy, ...place }: Wait): string =>
    on === null
      ? `for ever${atPlace(place)} in ${call}`
      : `in ${on}${heldBy === null ? "" : ` (held by ${heldBy === thread ? "itself" : `thread ${heldBy}`})`}`;
  const clauses = waits.map((wait) => {
    const alike = waits.filter((other) => where(other) === where(wait));
    const threads = (alike.length > 2 ? alike : [wait]).map(({ thread }) => thread);
    return `${nameThreads(threads)} ${wait.on === null ? "spin" : "sleep"}${threads.length === 1 ? "s" : ""} ${where(wait)}`;
  });
  return joinWords([...new Set(clauses)]);
}
