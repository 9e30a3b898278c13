/** What a search assumes that the code cannot tell apart. It checks that as it goes: see docs/reductions.md. */
export interface Symmetry {
  /** Each class has threads that may swap names, the lowest first. */
  classes: number[][];
  /** By thread: the arguments that only it passes. When two threads swap names, their lists are swapped too. */
  ownValues: number[][];
  counters: Counter[];
}

/** Numbers that keep growing together, and whose differences are all that matters. */
export interface Counter {
  /** The positions in the heap at which they start. */
  positions: number[];
  /** They may be shifted by multiples of this. It is more than 1 if the code takes their remainders. */
  period: number;
}

/** Thrown at an operation that disproves a `Symmetry`. Like a `Thaw`, it starts the search again with less assumed. */
export class Asymmetry {
  constructor(
    readonly cause:
      | { kind: "threads" | "counters" }
      /** The property has begun to remember more than a history. */
      | { kind: "annotation" }
      | { kind: "compared"; first: number; second: number }
      | { kind: "remainder"; counter: number; divisor: number },
  ) {}
}
