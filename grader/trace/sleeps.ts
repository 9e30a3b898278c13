// What the threads of a narrated run sleep on.
import { moveOf } from "../machine/move.ts";
import type { Place } from "../program/place.ts";
import { NONE } from "../program/program.ts";
import type { Narrator } from "./narrator.ts";
import type { Trial } from "./prober.ts";
import type { Wait } from "./types.ts";

export const IDLE_WORKER = "an executor that has no task to run";

export interface Sleep extends Place {
  on: string;
  reason: string;
  holder: number | null;
  /** Of the mutex, condition, semaphore or atomic. */
  address: number;
}

/** The thread that a sleeper depends on, where that is known. */
export function obstructorOf({ reason, holder }: Sleep): Pick<Wait, "heldBy" | "joins"> {
  return reason === "thread" && holder !== null ? { heldBy: null, joins: holder } : { heldBy: holder };
}

/** By thread. Null for one that can move. */
export function sleepsOf(narrator: Narrator): (Sleep | null)[] {
  return narrator
    .threads()
    .map((thread) =>
      narrator.isPending(thread) ? sleepIn(narrator, thread, narrator.prober.attempt(moveOf(thread))) : null,
    );
}

export function sleepIn(narrator: Narrator, thread: number, { parked }: Trial): Sleep | null {
  if (!parked) return null;
  const { namer, sites } = narrator;
  const { reason, holder, site, resource } = parked;
  const cause = { reason, holder, address: resource >> 2 };
  // Only an executor's worker waits so, outside all of the program's own code.
  if (site === NONE && reason === "permit") return { on: IDLE_WORKER, line: null, ...cause };
  if (parked.on) return { on: parked.on, ...narrator.placeOf(site), ...cause };
  const awaitsClass = !sites.callAt(site, thread) && namer.java?.isClass(resource);
  const on = awaitsClass && { on: `the initialisation of ${namer.typeOf(resource)}` };
  return { ...libraryCallAt(narrator, site, thread), ...on, ...cause };
}

/** The call of the library that the thread's next step is in, for one that is not asleep just now. */
export function nextLibraryCall(narrator: Narrator, thread: number): Place & { on: string } {
  return libraryCallAt(narrator, narrator.prober.attempt(moveOf(thread)).site, thread);
}

function libraryCallAt(narrator: Narrator, site: number, thread: number): Place & { on: string } {
  const { sites, machine, wording } = narrator;
  const call = sites.callAt(site, thread);
  const on = call ? sites.textOf(call) : machine.program ? "the library" : wording.call(machine.callOf(thread));
  return { on, ...narrator.placeOf(site) };
}
