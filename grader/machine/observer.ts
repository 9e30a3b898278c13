import type { PlainUse } from "../runtime/fault.ts";
import type { Word } from "../runtime/words.ts";
import type { Ordering } from "../support/check-names.ts";

/** A plain read or write of shared memory, with what it takes to put it into words. */
export interface ObservedAccess {
  /** These two are as in a footprint. */
  address: number;
  key: Word;
  /** A field's name; `NONE` for an array or record. */
  name: number;
  isWrite: boolean;
  value: Word;
  site: number;
}

/** An `update` always writes, and a `compare` only if it finds what it expects. */
export type AccessKind = "load" | "store" | "update" | "compare";

/** An atomic access under C11. */
export interface OrderedAccess {
  address: number;
  /** Of the atomic's first word within the object. */
  offset: number;
  kind: AccessKind;
  ordering: Ordering;
  /** How many writes came after the one that it read or followed, in modification order. */
  behind: number;
  /** The values of that write and of those after it, before this access. */
  values: (readonly Word[])[];
  /** What it wrote, if anything. */
  stored: readonly Word[] | null;
  /** The runtime may be at a later site by the time that the access is heard of. */
  site: number;
  /** Java's `getPlain` or `setPlain`. */
  isPlain?: boolean;
  /** Its write took the place of the equal one that it read, which `behind` no longer counts. */
  merged?: boolean;
  /** It is part of a mutex or the like. Such a store also passes on what the write before it released. */
  isInPrimitive?: boolean;
}

/** Hears what the running thread does, as it happens. Searches need no observer: they have each step's result. */
export interface Observer {
  accessed?(access: ObservedAccess): void;
  /** A load or store inside one of the library's primitives, shared or not. A store has not yet been made. */
  synchronised?(address: number, slot: Word, isWrite: boolean): void;
  /** The load that was just reported belonged to a compare-and-swap, which found another value. */
  failedToSwap?(address: number, slot: Word): void;
  /** The step is a call of the library. */
  stepped?(): void;
  /** `randomInt(bound)` gave the value. */
  chose?(bound: Word, value: Word): void;
  /** The thread's oldest buffered write has reached memory. */
  flushed?(): void;
  /** These six are heard only under C11. Accesses of private objects are heard too, but not of one that the step has just made. */
  ordered?(access: OrderedAccess): void;
  fenced?(ordering: Ordering): void;
  /** A plain access is about to be checked for a race. */
  checked?(access: PlainUse, isStep: boolean): void;
  allocated?(address: number): void;
  started?(thread: number): void;
  /** The thread has made the objects from `start` up to `end`, which counts as writing them. */
  made?(start: number, end: number): void;
  /** Not again when it passes through a `finally`. */
  threw?(exception: Word): void;
  /** A call of `work`, in code that is compiled to count those. */
  worked?(ticks: number): void;
  logged?(values: Word[]): void;
}

/** Needs code that was emitted as traced. */
export interface CallObserver extends Observer {
  /** The callee is `UNDEFINED` for a call that the compiler added. */
  calling(site: number, callee: Word, args: Word[]): void;
  returning(site: number, result: Word): void;
  /** The call ends with an exception. */
  unwinding(site: number): void;
  indexing(site: number, key: Word): void;
  /** Java code of the submission applies `==` or `!=` to two references. */
  comparing(site: number, left: Word, right: Word): void;
  /** After the access, which was a step only if the object is shared. */
  usedVolatile(site: number, isWrite: boolean, value: Word): void;
  /** The site's label has `this`. */
  usingThis(site: number, depth: number): void;
  /** A function of the submission has been called. */
  entered(depth: number, functionId: number): void;
  /** The value is `HOLE` where the compiler has dropped its computation. */
  assigned(depth: number, local: number, value: Word): void;
}
