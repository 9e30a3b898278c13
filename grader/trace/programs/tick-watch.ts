import type { Step } from "../../machine/step.ts";
import { TickClocks } from "../../search/tick-clocks.ts";

/** Follows the clocks of a narrated run, and where in the code each step's ticks were spent. */
export class TickWatch {
  readonly clocks: TickClocks;
  /** By the index of each step that has ticks, and -1 for the top level: how many at each site. */
  readonly spent = new Map<number, Map<number, number>>();
  private steps = 0;

  constructor({ ticks, site }: Step) {
    this.clocks = new TickClocks(ticks);
    if (ticks > 0) this.spent.set(-1, new Map([[site, ticks]]));
  }

  worked(site: number, ticks: number): void {
    const bySite = this.spent.get(this.steps) ?? new Map<number, number>();
    if (ticks > 0) this.spent.set(this.steps, bySite.set(site, (bySite.get(site) ?? 0) + ticks));
  }

  follow(step: Step): void {
    this.clocks.follow(step);
    this.steps++;
  }
}
