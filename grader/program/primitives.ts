const CELL = ["get", "set", "getAndSet", "compareAndSet"];
const LOCK = ["lock", "tryLock", "unlock", "newCondition"];
const PERMITS = ["acquire", "tryAcquire", "release"];

/**
 * The classes that a suite can withhold, with their members. The rest of the library is always allowed.
 * Written out, because reading them from the library would load the compiler. A test compares the two.
 */
export const RESTRICTABLE: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({
    AtomicInt: [
      ...CELL,
      "getAndAdd",
      "addAndGet",
      "getAndIncrement",
      "incrementAndGet",
      "getAndDecrement",
      "decrementAndGet",
      "wait",
      "notify",
      "notifyAll",
    ],
    AtomicBool: CELL,
    AtomicRef: CELL,
    AtomicIntArray: ["length", ...CELL, "getAndAdd"],
    AtomicMarkableRef: ["get", "getReference", "isMarked", "set", "compareAndSet", "attemptMark"],
    AtomicStampedRef: ["get", "getReference", "getStamp", "set", "compareAndSet"],
    Mutex: LOCK,
    ReentrantMutex: LOCK,
    Condition: ["wait", "signal", "signalAll"],
    Semaphore: PERMITS,
    BinarySemaphore: PERMITS,
    Channel: ["send", "receive", "close", "onSend", "onReceive"],
    HoareMonitor: ["enter", "leave", "newCondition"],
  }),
);

/** A suite allows these only by naming them. They would solve many an assignment that has no `allow` list. */
export const ALLOWED_ONLY_BY_NAME: readonly string[] = ["Channel", "HoareMonitor"];

/** Everything that an `allow` list can name: a class, or one method of it. */
export function primitiveNames(): string[] {
  return [...RESTRICTABLE].flatMap(([name, members]) => [name, ...members.map((member) => `${name}.${member}`)]);
}

/** Why a class, or a member of it, may not be used; null when it may. A null list allows everything. */
export function whyForbidden(allow: readonly string[] | null, name: string, member?: string): string | null {
  // An array of atomic references can do nothing that separate ones cannot.
  const className = name === "AtomicRefArray" ? "AtomicRef" : name;
  if (allow === null || !RESTRICTABLE.has(className) || allow.includes(className)) return null;
  const someMembers = allow.some((entry) => entry.startsWith(`${className}.`));
  if (someMembers && (member === undefined || member === "length" || allow.includes(`${className}.${member}`)))
    return null;
  const instead = allow.length > 0 ? `You may use ${allow.join(", ")}.` : "Use plain fields.";
  return `${someMembers ? `${name}.${member}()` : name} is not allowed in this assignment. ${instead}`;
}
