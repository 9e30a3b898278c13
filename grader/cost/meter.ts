import { workToResume } from "../machine/controlled-runtime.ts";
import { threadOf, type Move } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import type { Mover } from "../search/dice.ts";
import type { Runner } from "../search/runner.ts";

/** Makes moves, and says what each one cost. */
export interface Meter extends Mover {
  /** Of the latest move. */
  readonly amount: number;
}

/** Counts the shared access and the private work: calls, turns of loops and words allocated, in the library too. */
export class StepMeter implements Meter {
  amount = 0;

  constructor(private readonly runner: Runner) {}

  move(move: Move): Step {
    // Restoring a deep stack is the machine's work, and would make a recursive walk look quadratic.
    const overhead = workToResume(this.runner.machine.threads[threadOf(move)].size);
    const step = this.runner.move(move);
    this.amount = step.outcome === "moved" ? 1 + step.work - overhead : 0;
    return step;
  }
}

export class AllocationMeter implements Meter {
  amount = 0;

  constructor(private readonly runner: Runner) {}

  move(move: Move): Step {
    const { runtime } = this.runner.machine;
    const { top } = runtime;
    const step = this.runner.move(move);
    this.amount = step.outcome === "moved" ? runtime.top - top : 0;
    return step;
  }
}
