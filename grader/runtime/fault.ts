/** Ends a run. A submission's `catch` never sees one. */
export class Fault {
  constructor(
    readonly kind: "exception" | "limit" | "forbidden",
    /** Completes "In thread 0's lock(), …". */
    readonly message: string,
    readonly site: number,
  ) {}
}

/** The run cannot be followed further, through no fault of the submission. */
export class Abandoned {}
