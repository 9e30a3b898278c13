// A long sampled search is cut into parts of a fixed size, each with a seed of its own. A part's outcome depends on
// nothing that ran before it, so any core may run any part, and the report is the same on any number of cores.
import { Image } from "../runtime/image.ts";
import type { Finding } from "./finding.ts";
import type { Question } from "./question.ts";
import { sample } from "./sampling.ts";
import type { SchedulerKind, SearchOptions } from "./strategy.ts";

export const PART_SIZE = 25_000;

/** The two words of `progress`, an array that the cores share. The first is the next part to take. */
export const NEXT_PART = 0;
/** The earliest part that has failed, or else the number of parts. */
export const END_PART = 1;

export interface PartOutcome {
  part: number;
  schedules: number;
  gaps: Finding["gaps"];
}

export type PartOptions = Pick<SearchOptions, "budget" | "seed" | "depth">;

/** Runs parts after the first. Each starts from the question's knowledge, and none from what another has learnt. */
export class PartRunner {
  private readonly image: Image;

  constructor(
    private readonly question: Question,
    private readonly kind: SchedulerKind,
    private readonly options: PartOptions,
  ) {
    this.image = new Image(question.image.program);
  }

  run(part: number): Finding {
    const { image, options } = this;
    // A value that is new to the pool counts as work, so what an earlier part left there would change a budget.
    image.forgetValues();
    const budget = Math.min(PART_SIZE, options.budget - part * PART_SIZE);
    const seed = options.seed + part * 2 ** 20;
    return sample({ ...this.question, image }, () => this.kind.create({ ...options, seed }), { budget });
  }

  /** Takes parts until none is left, and gives the outcomes of those that found nothing. */
  work(progress: Int32Array, onPart?: (part: number) => void): PartOutcome[] {
    const outcomes: PartOutcome[] = [];
    for (let part; (part = Atomics.add(progress, NEXT_PART, 1)) < Atomics.load(progress, END_PART);) {
      const { witness, schedules = 0, gaps } = this.run(part);
      if (!witness) outcomes.push({ part, schedules, gaps });
      else
        for (let end; part < (end = Atomics.load(progress, END_PART));)
          Atomics.compareExchange(progress, END_PART, end, part);
      onPart?.(part);
    }
    return outcomes;
  }
}
