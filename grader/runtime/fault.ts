/** Ends a run. A submission's `catch` never sees one. */
export class Fault {
  constructor(
    readonly kind: "exception" | "limit" | "forbidden" | "race" | "ordering",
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

export interface PlainUse {
  address: number;
  /** As in a footprint. */
  key: number;
  /** A field's name; `NONE` for an array, a record or an atomic. */
  name: number;
  isWrite: boolean;
}

/** Under C11: the second access of a data race. The first may be the making of the object. */
export class Race extends Fault {
  constructor(
    readonly access: PlainUse,
    site: number,
  ) {
    const rival = access.isWrite ? "use" : "write";
    super(
      "race",
      `there is a data race: another thread's ${rival} of the same memory does not happen before this`,
      site,
    );
  }
}

/** The run cannot be followed further, through no fault of the submission. */
export class Abandoned {}

/** The submission keeps more memory than a search can store with each state. Ends the check. */
export class TooLarge {
  constructor(readonly site: number) {}
}
