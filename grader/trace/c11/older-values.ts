import type { Place } from "../../machine/c11/place.ts";
import { SHAPE } from "../../program/program.ts";
import { referenceTo } from "../../runtime/words.ts";
import { shortened } from "../../support/phrases.ts";
import type { HeapPicture } from "../heap-picture.ts";
import type { Narrator } from "../narrator.ts";
import type { Slot } from "../types.ts";
import { nameValue } from "./stale-accesses.ts";

const MAX_ATOMICS = 4;
const MAX_VALUES = 3;
/** With more threads alive, few have a row of variables, and each picture would cost too much. */
const MAX_THREADS = 16;

/** By thread: the values other than the latest that a relaxed read of each atomic could give it now. */
export function olderValuesOf(narrator: Narrator, picture: HeapPicture): Map<number, Slot[]> {
  const older = new Map<number, Slot[]>();
  const execution = narrator.weak?.currentState().execution;
  if (!execution || execution.views.size > MAX_THREADS) return older;
  for (const place of execution.places.values()) {
    const label = place.writes.length > 1 && labelOf(narrator, picture, place);
    if (!label) continue;
    const names = place.writes.map(({ values }) => nameValue(narrator, place, values));
    for (const [thread, view] of execution.views) {
      const isReadable = (name: string, index: number): boolean =>
        name !== names.at(-1) && execution.allows(view, place, index, true, false, "relaxed");
      const values = [...new Set(names.filter(isReadable).reverse())];
      const own = older.get(thread) ?? [];
      if (values.length === 0 || own.length === MAX_ATOMICS) continue;
      const text = [...values.slice(0, MAX_VALUES), ...(values.length > MAX_VALUES ? ["…"] : [])].join(" or ");
      older.set(thread, [...own, { ...label, text }]);
    }
  }
  return older;
}

/** The path to the atomic, or else what the source last called it. */
function labelOf(narrator: Narrator, picture: HeapPicture, { address, offset }: Place): Omit<Slot, "text"> | undefined {
  const { runtime, driver, weak } = narrator;
  const label = weak!.labels.get(address + offset);
  if (!label) return undefined;
  const holder = referenceTo(address);
  const index = runtime.shapeOf(holder) === SHAPE.atomicSlots ? `[${offset - 1}]` : "";
  const name = picture.pathTo(holder) ?? label.text().replace(/\.\w+$/, "") + index;
  return { name: shortened(name), ...(driver?.hasSite(label.site) && { ofDriver: true }) };
}
