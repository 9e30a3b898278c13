import type { Word } from "../../runtime/words.ts";
import { BEGINNING, type Clock, type Facts, type Follows } from "./clock.ts";

/** One atomic: a word, or the two of a marked or stamped reference. */
export interface Place {
  readonly address: number;
  /** Of its first word within the object. */
  readonly offset: number;
  /** Those that some thread may still read, in modification order. There is at least one. */
  readonly writes: Write[];
}

export interface Write {
  readonly values: readonly Word[];
  /** The fact that it has been made, and the fact that it has been made or read. Neither matters for a place's oldest. */
  readonly written: Facts;
  readonly observed: Facts;
  /** What a read of it acquires. */
  released: Clock;
  /** It is half of a read-modify-write, so nothing can come between it and the write before. */
  readonly isUpdate: boolean;
  /** It is an update that left the value as it was, and only updates have read it. */
  isIdle: boolean;
  /** It was made by Java's `setPlain`. */
  readonly isPlain: boolean;
  /** The `seq_cst` accesses of this write and earlier ones, and the `seq_cst` fences that happen before any access of those. */
  sources: Follows;
  /** Just the fences. */
  fences: Follows;
  /** The same, without those that happen only before a read of this write. */
  earlierFences: Follows;
}

export function firstWrite(values: readonly Word[]): Write {
  return {
    values,
    written: 0n,
    observed: 0n,
    released: BEGINNING,
    isUpdate: false,
    isIdle: false,
    isPlain: false,
    sources: 0n,
    fences: 0n,
    earlierFences: 0n,
  };
}

/** The index of the oldest write that coherence lets a thread with this clock read. */
export function floorOf({ writes }: Place, { facts }: Clock): number {
  let index = writes.length - 1;
  while (index > 0 && (facts & writes[index].observed) === 0n) index--;
  return index;
}

/** The facts of all the writes after this index. */
export function factsAfter({ writes }: Place, index: number): Pick<Write, "written" | "observed"> {
  let [written, observed] = [0n, 0n];
  for (let later = index + 1; later < writes.length; later++) {
    written |= writes[later].written;
    observed |= writes[later].observed;
  }
  return { written, observed };
}
