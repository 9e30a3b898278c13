// Words for the writes to an atomic, and for an access that meets an older one than the latest.
import type { OrderedAccess } from "../../machine/observer.ts";
import { atPlace } from "../../program/place.ts";
import { referenceTo, type Word } from "../../runtime/words.ts";
import { count, joinWords } from "../../support/phrases.ts";
import type { Narrator } from "../narrator.ts";
import type { Choice } from "../types.ts";
import type { AtomicEvent, LoggedWrite } from "./event-log.ts";

const MAX_NAMED_WRITES = 2;

type Atomic = Pick<OrderedAccess, "address" | "offset">;

/** Such as `3`, or `(Node#1, true)` for a marked or stamped reference. */
export function nameValue(narrator: Narrator, { address, offset }: Atomic, values: readonly Word[]): string {
  const { runtime, namer } = narrator;
  const { names, shapes } = runtime.program;
  const { fields } = shapes[runtime.shapeOf(referenceTo(address))];
  const parts = values.map((word, index) => namer.name(word, names[fields[offset - 1 + index]]?.type));
  return parts.length === 1 ? parts[0] : `(${parts.join(", ")})`;
}

/** Such as `thread 1's 3 at line 5`, or `the initial 0`. */
export function nameWrite(narrator: Narrator, atomic: Atomic, { values, origin }: LoggedWrite): string {
  const value = nameValue(narrator, atomic, values);
  if (origin) return `thread ${origin.thread}'s ${value}${atPlace(narrator.placeOf(origin.site))}`;
  return `the ${narrator.question.scenario.before || !narrator.weak!.isWhole ? "earlier" : "initial"} ${value}`;
}

function nameWrites(narrator: Narrator, atomic: Atomic, writes: LoggedWrite[]): string {
  const names = [...new Set(writes.slice(0, MAX_NAMED_WRITES).map((write) => nameWrite(narrator, atomic, write)))];
  const more = writes.length - MAX_NAMED_WRITES;
  return joinWords(more > 0 ? [...names, count(more, "later write")] : names);
}

export function describeStale(narrator: Narrator, { access, met, missed }: AtomicEvent): string {
  const newer = nameWrites(narrator, access, missed);
  return access.kind === "store"
    ? `Overtaken write: takes effect before ${newer}`
    : `Stale read: sees ${nameWrite(narrator, access, met)}, and misses ${newer}`;
}

/** Tells the move that makes this access from the thread's others. */
export function describeOption(narrator: Narrator, access: OrderedAccess): Pick<Choice, "detail" | "ofDriver"> {
  const { met, missed } = narrator.weak!.writeMetBy(access);
  const isStore = access.kind === "store";
  const named = isStore ? missed.at(0) : met;
  const name = named && nameWrite(narrator, access, named);
  const age = missed.length > 0 ? `${count(missed.length, "write")} old` : "latest";
  const detail = !isStore ? `sees ${name} (${age})` : name ? `writes before ${name}` : "writes after all the others";
  const isOfDriver = [access, named?.origin].some((origin) => origin && narrator.driver?.hasSite(origin.site));
  return { detail, ...(isOfDriver && { ofDriver: true }) };
}
