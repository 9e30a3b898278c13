import { NO_MOVE, type Burst } from "../machine/controlled-runtime.ts";
import { actorOf, MAX_CHOICES, SPURIOUS, withChoice, type Move } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import { IntList } from "../support/int-list.ts";
import type { Judge } from "./property.ts";
import { hasOrderings, type Question } from "./question.ts";
import { RememberedMoves } from "./remembered-moves.ts";
import { isLong, type Runner } from "./runner.ts";
import type { Scheduler } from "./strategy.ts";

export const FOREVER_STEPS = 400;
export const SPURIOUS_ODDS = 8;
const MAX_STEPS = 2 ** 30 - 1;
const STEP_WORK = 5;

/** Makes one run after another with the moves that a scheduler picks, and shows each step to a judge. */
export class SampledRuns implements Burst {
  /** Those of the latest run. */
  readonly moves = new IntList();
  private readonly mover: RememberedMoves;
  private readonly maxSteps: number;
  private patience = 0;
  /** The number of moves at which the run is given up, unless a call returns first. */
  private end = 0;
  /** The actors that were found asleep since anything last changed. */
  private asleep = 0;
  private idleSteps = 0;
  private latestActor = -1;
  /** The move that ended a burst, which was picked before the machine came back from the step. */
  private picked: Move = NO_MOVE;
  private hasPicked = false;

  constructor(
    question: Question,
    private readonly runner: Runner,
    private readonly judge: Judge,
    private readonly scheduler: Scheduler,
  ) {
    const { runtime, scenario } = runner.machine;
    const takesShortCuts = question.reductions.stepCache === true;
    this.maxSteps = scenario.forever ? FOREVER_STEPS : MAX_STEPS;
    this.mover = new RememberedMoves(runner, takesShortCuts && judge.needsOnlyHistory === true);
    runtime.keepsFootprints = !judge.needsOnlyHistory;
    if (takesShortCuts && allowsBursts(question, runner)) runtime.burst = this;
  }

  /** It is given up after `patience` steps without a return. Gives the step that faulted, if one ended it. */
  run(patience: number): Step | undefined {
    const { mover, scheduler } = this;
    this.begin(patience);
    for (let move = this.pick(); move !== NO_MOVE;) {
      this.hasPicked = false;
      let step = mover.move(move);
      if (step.outcome === "asleep") {
        if (!step.mayWake || scheduler.random(SPURIOUS_ODDS) !== 1) {
          this.asleep |= 1 << actorOf(move);
          move = this.pick();
          continue;
        }
        step = mover.move(actorOf(move) | SPURIOUS);
      }
      if (step.outcome === "faulted") return step;
      if (step.outcome === "abandoned") break;
      move = this.hasPicked ? this.picked : this.moveAfter(step);
    }
    this.runner.work += STEP_WORK * this.moves.length;
    return undefined;
  }

  goOn(step: Step): Move {
    if (this.hasPicked || !this.mover.hasLeftTable || step.gap !== null || isLong(step)) return NO_MOVE;
    const move = this.moveAfter(step);
    if (move !== NO_MOVE && actorOf(move) === step.thread) {
      this.runner.work += step.work;
      return move;
    }
    this.picked = move;
    this.hasPicked = true;
    return NO_MOVE;
  }

  private begin(patience: number): void {
    this.patience = patience;
    this.end = Math.min(patience, this.maxSteps);
    this.moves.length = this.asleep = this.idleSteps = 0;
    this.latestActor = -1;
    this.mover.restart();
    this.scheduler.beginRun();
    this.judge.beginRun();
  }

  private moveAfter(step: Step): Move {
    const { moves } = this;
    const actor = actorOf(step.move);
    const isIdle = !step.changesMemory && !step.returned;
    this.idleSteps = isIdle && actor === this.latestActor ? this.idleSteps + 1 : 0;
    this.latestActor = actor;
    if (!isIdle) this.asleep = 0;
    moves.push(step.normalMove);
    if (step.returned) this.end = Math.min(moves.length + this.patience, this.maxSteps);
    return this.judge.afterStep(step) || moves.length >= this.end ? NO_MOVE : this.pick();
  }

  private pick(): Move {
    const { scheduler } = this;
    const actors = this.mover.actors & ~this.asleep;
    return actors === 0 ? NO_MOVE : withChoice(scheduler.pick(actors, this.idleSteps), scheduler.random(MAX_CHOICES));
  }
}

/**
 * A step that finds its thread asleep is undone, which needs the frames that it began with. And a program, a weak memory
 * model and Java's plain mode each have work to do between steps.
 */
function allowsBursts(question: Question, { machine }: Runner): boolean {
  const { image, scenario } = question;
  const isPlain = !machine.runtime.model.delaysWrites && !hasOrderings(question) && !image.program.java?.hasPlainMode;
  return isPlain && !scenario.program && !image.uses("park");
}
