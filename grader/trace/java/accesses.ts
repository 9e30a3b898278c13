// What there is to say about an access in Java, beyond the expression that makes it.
import { NONE } from "../../program/program.ts";
import type { ObservedAccess } from "../../machine/observer.ts";
import { isReference, referenceTo, type Word } from "../../runtime/words.ts";
import { reachableFrom } from "../heap-picture.ts";
import type { DriverSource } from "../programs/driver-source.ts";
import { holdsContents } from "./collections.ts";
import type { JavaObjects } from "./objects.ts";

/** The part of a collection that stands for all its items or entries. */
export const CONTENTS = "contents";

/** The descriptor of the field or element. */
export function typeAccessed(objects: JavaObjects, { address, name }: ObservedAccess): string | undefined {
  return name === NONE ? objects.elementTypeOf(referenceTo(address)) : objects.runtime.program.names[name].type;
}

/** What a method of the library touches, where that means something to its caller. */
export function partAccessed(objects: JavaObjects, access: ObservedAccess): string | null {
  const { address, name, key } = access;
  const holder = referenceTo(address);
  // An array of objects may be a collection's own, in which an item's index is not the one that the caller knows.
  if (name === NONE) return typeAccessed(objects, access) === "Ljava.lang.Object;" ? "item" : `[${key >> 1}]`;
  const { text } = objects.runtime.program.names[name];
  if (holdsContents(objects, holder, text)) return CONTENTS;
  return text === "value" || text === "text" ? text : null;
}

/** Null unless the slot, from 0, has the state of a class's initialisation: see the library's `Initialisation`. */
export function describeInitialising(objects: JavaObjects, word: Word, slot: number, isWrite: boolean): string | null {
  if (slot !== 0 || !objects.isClass(word)) return null;
  const name = objects.typeNameOf(word);
  if (!isWrite) return `checks that ${name} is initialised`;
  return `${objects.fieldsOf(word)[0].value === 0 ? "begins" : "ends"} the initialisation of ${name}`;
}

const ATOMIC_ARRAYS: Record<string, string | undefined> = {
  I: "an AtomicIntegerArray",
  J: "an AtomicLongArray",
  Z: "an array of AtomicBoolean",
};

/** If a volatile field holds the array, or an array of such arrays: why that is no help, and what would be. */
export function explainVolatileArray(
  objects: JavaObjects,
  array: Word,
  driver: DriverSource | null,
): string | undefined {
  if (!objects.isArray(array)) return undefined;
  const { runtime } = objects;
  const leadsThere = (word: Word): boolean =>
    word === array ||
    (objects.isArray(word) && objects.elementTypeOf(word).startsWith("[") && runtime.contentsOf(word).some(leadsThere));
  const field = [...reachableFrom(runtime, runtime.roots())]
    .filter((holder) => !driver?.declares(runtime.program.shapes[runtime.shapeOf(holder)]))
    .flatMap((holder) => objects.fieldsOf(holder))
    .find(({ name, value }) => name.volatileType && !name.isUnseen && isReference(value) && leadsThere(value));
  if (!field) return undefined;
  const type = objects.elementTypeOf(array);
  const instead = ATOMIC_ARRAYS[type] ?? (type.length === 1 ? ATOMIC_ARRAYS.I : "an AtomicReferenceArray");
  return `Only the reference to the array ${field.name.text} is volatile, and its elements are not. Use ${instead}, or give each element a volatile field of its own.`;
}
