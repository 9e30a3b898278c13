/** The reductions that can be turned off, so that tests can compare their verdicts with the unreduced search. */
export interface Reductions {
  /** Reading what nobody writes is not a step. */
  frozenMemory: boolean;
  /** Using an object that no other thread can reach is not a step. */
  privateObjects: boolean;
  /** A move is run only once for each memory and thread. */
  rememberedMoves?: boolean;
}

export const ALL_REDUCTIONS: Reductions = { frozenMemory: true, privateObjects: true, rememberedMoves: true };

/**
 * A search starts by assuming that no plain memory is written once it is shared. A write that proves it wrong
 * throws this, and the search starts again with that memory thawed. A search that ends without one has checked
 * its own assumption, and any run that it finds is a real run either way.
 */
export class Thaw {
  constructor(readonly memory: string) {}
}

/** What has been learnt about a submission on one scenario. */
export class Assumptions {
  readonly thawed: Set<string>;
  /** A long local loop has been seen to end, so a longer one is taken for a growing back-off, not an endless loop. */
  longLoopsEnd = false;
  /** Some run was given up for that reason. */
  skippedLongLoop = false;
  /** Some run was given up because the search had spent too much on long steps. */
  skippedLongStep = false;
  /** A wait that was endless once may be taken for endless again, without running it. Off when a failure is confirmed. */
  mayGuessWaits = true;

  constructor(thawed: Iterable<string> = []) {
    this.thawed = new Set(thawed);
  }

  /** Also of one that was sent from another thread, and so has lost its methods. */
  static copyOf(original: Assumptions): Assumptions {
    return Object.assign(new Assumptions(), original, { thawed: new Set(original.thawed) });
  }

  /** Repeats `attempt` until it runs without a surprise. */
  learning<Result>(attempt: () => Result): Result {
    for (;;) {
      try {
        return attempt();
      } catch (error) {
        if (!(error instanceof Thaw)) throw error;
        if (this.thawed.has(error.memory)) throw new Error(`${error.memory} was thawed twice.`, { cause: error });
        this.thawed.add(error.memory);
      }
    }
  }
}
