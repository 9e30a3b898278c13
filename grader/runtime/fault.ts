/** Ends a run. A submission's `catch` never sees one. */
export class Fault {
  constructor(
    readonly kind: "exception" | "limit" | "forbidden",
    /** Completes "In thread 0's lock(), …". */
    readonly message: string,
    readonly site: number,
  ) {}
}

/** An exception has left the outermost call. If the specification may throw, that is a result and no fault. */
export class Uncaught extends Fault {
  constructor(message: string, site: number) {
    super("exception", message, site);
  }
}

/** The code has done too much local work in one step. It may be an endless loop, or only a very long delay. */
export class OutOfFuel extends Fault {
  constructor(message: string, site: number) {
    super("limit", message, site);
  }
}

/** The run cannot be followed further, through no fault of the submission. */
export class Abandoned {}

/** The submission keeps more memory than a search can store with each state. Ends the check. */
export class TooLarge {
  constructor(readonly site: number) {}
}
