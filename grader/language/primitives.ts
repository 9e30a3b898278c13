import { publicMembersOf } from "./library.ts";

/** The classes that a suite can withhold. The rest of the library is always allowed. */
const RESTRICTABLE = [
  "AtomicInt",
  "AtomicBool",
  "AtomicRef",
  "AtomicIntArray",
  "AtomicMarkableRef",
  "AtomicStampedRef",
  "Mutex",
  "Condition",
  "Semaphore",
  "BinarySemaphore",
];

/** Everything that an `allow` list can name: a class, or one method of it. */
export function primitiveNames(): string[] {
  return RESTRICTABLE.flatMap((name) => [name, ...publicMembersOf(name).map((member) => `${name}.${member}`)]);
}

/** Why a class, or a member of it, may not be used; null when it may. A null list allows everything. */
export function whyForbidden(allow: readonly string[] | null, className: string, member?: string): string | null {
  if (allow === null || !RESTRICTABLE.includes(className) || allow.includes(className)) return null;
  const someMembers = allow.some((entry) => entry.startsWith(`${className}.`));
  if (someMembers && (member === undefined || member === "length" || allow.includes(`${className}.${member}`)))
    return null;
  const instead = allow.length > 0 ? `You may use ${allow.join(", ")}.` : "Use plain fields.";
  return `${someMembers ? `${className}.${member}()` : className} is not allowed in this assignment. ${instead}`;
}
