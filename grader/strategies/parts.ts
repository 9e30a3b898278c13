// A long sampled search is cut into parts of a fixed size, each with a seed of its own. A part's outcome depends on
// nothing that ran before it, so any core may run any part, and the report is the same on any number of cores.
import { Assumptions } from "../machine/assumptions.ts";
import { Image } from "../runtime/image.ts";
import { sample } from "./sampling.ts";
import type { Finding, Question, SchedulerKind, SearchOptions } from "./types.ts";

export const PART_SIZE = 25_000;

/** Words of the board that the cores share. */
export const NEXT_PART = 0;
/** The earliest part that has failed, or else the number of parts. */
export const END_PART = 1;

export interface PartOutcome {
  part: number;
  schedules: number;
  assumptions: Assumptions;
}

export type PartOptions = Pick<SearchOptions, "budget" | "seed" | "depth">;

/** Runs parts after the first. Each starts from the question's assumptions as they are now. */
export class PartRunner {
  private readonly image: Image;

  constructor(
    private readonly question: Question,
    private readonly kind: SchedulerKind,
    private readonly options: PartOptions,
  ) {
    this.image = new Image(question.image.program);
  }

  run(part: number, assumptions: Assumptions): Finding {
    const { image, options } = this;
    // A value that is new to the pool counts as work, so what an earlier part left there would change a budget.
    image.forgetValues();
    const budget = Math.min(PART_SIZE, options.budget - part * PART_SIZE);
    const seed = options.seed + part * 2 ** 20;
    return sample({ ...this.question, image, assumptions }, () => this.kind.create({ ...options, seed }), { budget });
  }

  /** Takes parts from the board until none is left, and gives the outcomes of those that found nothing. */
  work(board: Int32Array, onPart?: (part: number) => void): PartOutcome[] {
    const outcomes: PartOutcome[] = [];
    for (let part; (part = Atomics.add(board, NEXT_PART, 1)) < Atomics.load(board, END_PART);) {
      const assumptions = Assumptions.copyOf(this.question.assumptions);
      const { witness, schedules = 0 } = this.run(part, assumptions);
      if (!witness) outcomes.push({ part, schedules, assumptions });
      else
        for (let end; part < (end = Atomics.load(board, END_PART));)
          Atomics.compareExchange(board, END_PART, end, part);
      onPart?.(part);
    }
    return outcomes;
  }
}
