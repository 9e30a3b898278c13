import { MAX_CHOICES, withChoice, type Move } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import { Prng } from "../support/prng.ts";

/** What makes moves: a `Runner`, or something that watches one. */
export interface Mover {
  move(move: Move): Step;
}

/** Makes each choice at random. It draws only for a step that had a choice, so the steps in between do not matter. */
export class Dice implements Mover {
  private readonly prng: Prng;
  private face: number;

  constructor(
    private readonly mover: Mover,
    seed: number,
  ) {
    this.prng = new Prng(seed);
    this.face = this.prng.below(MAX_CHOICES);
  }

  move(actor: Move): Step {
    const step = this.mover.move(withChoice(actor, this.face));
    if (step.choices > 1) this.face = this.prng.below(MAX_CHOICES);
    return step;
  }
}
