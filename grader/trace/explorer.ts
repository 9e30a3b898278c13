import { MANY_THREADS } from "../machine/frozen-memory.ts";
import { actorOf, isFlush, SPURIOUS, threadOf, type Move } from "../machine/move.ts";
import { MAX_THREADS } from "../program/limits.ts";
import type { Counterexample } from "../search/finding.ts";
import type { Judge } from "../search/property.ts";
import { count } from "../support/phrases.ts";
import { UsageError } from "../support/usage-error.ts";
import { findingsOf, renumbered, type Vocabulary } from "./diagnose.ts";
import { shownAt } from "./fold-spins.ts";
import { judgeBranch } from "./judge-branch.ts";
import { MAX_EXPLORED_MOVES } from "./limits.ts";
import { Narrator } from "./narrator.ts";
import type { ShownRun } from "./shared-steps.ts";
import { StateRecorder } from "./state-recorder.ts";
import { callsOf, FINAL_KINDS, tellStory, type Story } from "./story.ts";
import type { Choice, Exploration, ExploreRequest, Outcome, TraceStep } from "./types.ts";

const MAX_CHARACTERS = 4_000_000;
const MAX_WORK = 400_000_000;
/** A loop is looked for among this many of the latest states. */
const LOOP_WINDOW = 400;
const TOO_LARGE = "This run uses too much memory or time to be explored any further.";
const TOO_MANY_THREADS = `This trace cannot be explored beyond ${MAX_THREADS} threads, as its own run starts no more.`;

/** Runs other schedules from any step of one failing run. An answer depends on its request alone. */
export class Explorer {
  private readonly story: Story;

  constructor(
    private readonly counterexample: Counterexample,
    private readonly problem: Vocabulary,
  ) {
    this.story = tellStory(counterexample, problem);
  }

  /** The failing run, as a trace shows it. */
  get shown(): ShownRun {
    return { steps: [], ...this.story.told };
  }

  /** Throws a `UsageError` for a step that the trace lacks, or a move that cannot be made. */
  explore({ keep, moves }: ExploreRequest): Exploration {
    const { story } = this;
    const setUp = this.counterexample.question.scenario.program ? "top level" : "constructor";
    if (!story.told.start) throw new UsageError(`The ${setUp} failed, so no thread ever ran.`);
    if (!Number.isInteger(keep) || keep < 0 || keep > story.shown.length)
      throw new UsageError(`The trace has ${count(story.shown.length, "step")}, so ${keep} cannot be kept.`);
    if (moves.length > MAX_EXPLORED_MOVES)
      throw new UsageError(`An exploration can make at most ${MAX_EXPLORED_MOVES} moves.`);

    const kept = story.shown.slice(0, keep);
    const branchAt = Math.min(kept.at(-1)?.through ?? 0, story.moves.length);
    const isTold = (index: number): boolean => index >= branchAt - 1 || story.isTold?.(index) !== false;
    const run = new Run(
      new Narrator(this.counterexample.question, { names: story.names, isTold }),
      story.moves,
      branchAt + moves.length,
    );
    // A picture of a program's hundreds of threads is costly, so only the last is taken.
    for (const { through } of run.narrator.machine.program ? kept.slice(-1) : kept) run.followUntil(through);
    const start = run.recorder.whole();
    const steps = moves.map((move, index) => run.choose(move, index));
    const shown = [...kept, ...steps.map((step, index) => ({ step, through: branchAt + index + 1 }))];
    const driver = run.narrator.driver && { driver: run.narrator.driver.describe() };

    const { narrator, choices } = run;
    const witness = judgeBranch(
      { narrator, moves: run.moves, choices, visits: run.visits(), judge: run.judge },
      this.counterexample.witness,
    );
    if (!witness) {
      const outcome = harmlessOutcome(narrator, choices, moves.length);
      return {
        start,
        steps,
        choices: outcome.status === "stopped" ? [] : choices,
        calls: callsOf(narrator, shown),
        outcome,
        ...driver,
      };
    }
    const length = witness.leadIn.length + (witness.loop?.length ?? 0);
    if (length < run.moves.length) throw refusal(length - branchAt, "the run has already failed");

    const { impasse, steps: further, waits = [], ...findings } = findingsOf(narrator, witness, this.problem);
    // The further steps are not shown here, so the last one stands for them.
    const at = (index: number): number => Math.min(shownAt(shown, index), shown.length - 1);
    const left = FINAL_KINDS.includes(findings.kind) || moves.length === MAX_EXPLORED_MOVES ? [] : choices;
    if (steps.length > 0) Object.assign(steps.at(-1)!, { choices: left }, further && { culprit: true });
    const outcome: Outcome = {
      status: "violation",
      linearization: null,
      notes: [],
      ...findings,
      ...renumbered(findings, at),
      waits: run.recorder.withResources(waits),
      loopStart: witness.loop?.length ? at(witness.leadIn.length) : null,
    };
    return { start, steps, choices: left, calls: callsOf(narrator, shown, impasse), outcome, ...driver };
  }
}

/** One schedule: the trace's own moves up to some point, and then the student's. */
class Run {
  readonly moves: Move[] = [];
  readonly recorder: StateRecorder;
  readonly judge: Judge | undefined;
  choices: Choice[];
  private hasLeft = false;
  /** By number of moves made, for the latest few. Null where loops are not looked for: with a judge, and after a thaw. */
  private states: Map<number, Int32Array> | null = new Map();

  constructor(
    readonly narrator: Narrator,
    private readonly original: Move[],
    private readonly finalLength: number,
  ) {
    this.judge = narrator.question.property.judge?.(narrator.question);
    this.judge?.beginRun();
    this.recorder = new StateRecorder(narrator);
    this.choices = this.recorder.record().choices;
    this.remember();
  }

  followUntil(length: number): void {
    for (const move of this.original.slice(this.moves.length, length)) this.make(move);
    this.record();
  }

  choose(move: Move, index: number): TraceStep {
    const { runtime, namer, prober, steps } = this.narrator;
    if (this.hasLeft || move !== this.original[this.moves.length]) {
      if (!this.choices.some((choice) => choice.move === move)) throw refusal(index, this.whyNot(move));
      if (!this.hasLeft) namer.forgetUnborn();
      this.hasLeft = true;
      for (let thaw; (thaw = prober.attempt(move).thaw); this.states = null) {
        if (thaw.memory === MANY_THREADS) throw new UsageError(TOO_MANY_THREADS);
        runtime.frozen.thawInPlace(runtime, thaw);
      }
    }
    this.make(move);
    return Object.assign(steps.at(-1)!, this.record());
  }

  visits(): number[] | null {
    if (!this.states) return null;
    const bytes = (state: Int32Array): Buffer => Buffer.from(state.buffer);
    const now = bytes(this.states.get(this.moves.length)!);
    return [...this.states].flatMap(([at, state]) => (at < this.moves.length && now.equals(bytes(state)) ? [at] : []));
  }

  private make(move: Move): void {
    const step = this.narrator.narrate(move);
    if (step.outcome === "abandoned") throw new UsageError(TOO_LARGE);
    if (!step.fault) this.judge?.afterStep(step);
    this.moves.push(move);
    this.remember();
  }

  private remember(): void {
    const { codec } = this.narrator.machine;
    if (this.judge) this.states = null;
    if (this.moves.length >= this.finalLength - LOOP_WINDOW) this.states?.set(this.moves.length, codec.snapshot());
  }

  private record(): ReturnType<StateRecorder["record"]> {
    const { recorder } = this;
    if (recorder.size > MAX_CHARACTERS || recorder.work > MAX_WORK) throw new UsageError(TOO_LARGE);
    const recorded = recorder.record();
    this.choices = recorded.choices;
    return recorded;
  }

  private whyNot(move: Move): string {
    const thread = this.recorder.whole().threads![threadOf(move)];
    if (this.narrator.latest.fault) return "the run has already failed";
    if (!thread) return `there is no thread ${threadOf(move)}`;
    if (move !== actorOf(move)) return `thread ${thread.thread} has no such choice here`;
    if (isFlush(move)) return `thread ${thread.thread} has no buffered write`;
    if (!thread.asleep) return `thread ${thread.thread} has finished`;
    // A refusal reaches a student as it is, so it must not quote a driver.
    return `thread ${thread.thread} is asleep${this.narrator.driver ? "" : ` in ${thread.asleep.on}`}`;
  }
}

function refusal(index: number, reason: string): UsageError {
  return new UsageError(`Move ${index + 1} cannot be made: ${reason}.`);
}

function harmlessOutcome({ machine }: Narrator, choices: Choice[], made: number): Outcome {
  if (machine.actorList().length === 0)
    return {
      status: "finished",
      message: `Every ${machine.program ? "thread has ended" : "call has returned"}, and nothing went wrong in this schedule.`,
    };
  if (choices.every(({ move }) => move & SPURIOUS))
    return { status: "waiting", message: "Every remaining call is asleep, and the problem allows it to wait here." };
  if (made === MAX_EXPLORED_MOVES)
    return { status: "stopped", message: `Exploring stops after ${made} moves. Go back to try another schedule.` };
  return { status: "going-on", message: "The run goes on. Choose who moves next." };
}
