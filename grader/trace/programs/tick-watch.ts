import type { Step } from "../../machine/step.ts";
import { TickClocks } from "../../search/tick-clocks.ts";

/** Follows the clocks of a narrated run, and where in the code each step's ticks were spent. */
export class TickWatch {
  readonly clocks: TickClocks;
  /** By the index of each step that has ticks, and -1 for the top level. */
  readonly spent = new Map<number, { site: number; ticks: number }>();
  private steps = 0;

  constructor({ ticks, site }: Step) {
    this.clocks = new TickClocks(ticks);
    if (ticks > 0) this.spent.set(-1, { site, ticks });
  }

  worked(site: number, ticks: number): void {
    if (ticks > 0) this.spent.set(this.steps, { site, ticks });
  }

  follow(step: Step): void {
    this.clocks.follow(step);
    this.steps++;
  }
}
