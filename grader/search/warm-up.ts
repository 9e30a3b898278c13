import { firstActor } from "../machine/move.ts";
import { WORK_PER_STEP } from "../program/limits.ts";
import type { Turn } from "../runtime/scenario.ts";
import type { Call } from "../runtime/value.ts";
import { eventsOf } from "../specification/events.ts";
import { EMPTY_HISTORY, Monitor } from "../specification/monitor.ts";
import type { Specification } from "../specification/specification.ts";
import { IntList } from "../support/int-list.ts";
import { UsageError } from "../support/usage-error.ts";
import type { Mover } from "./dice.ts";
import type { Runner } from "./runner.ts";

/** Steps for a call that has to wait, so that it is really waiting when the next call comes. */
const WAITING_STEPS = 12;
/** Steps after which a call that could return, and has not, is suspect. */
const PATIENCE = 20_000;
const FIRST_COLLECTION = 1 << 16;

/** A state in which no thread is inside a call, and so a scenario can begin. */
export interface Rest {
  memory: Int32Array;
  /** Its histories begin there. */
  specification: Specification;
}

/**
 * Makes calls one after another, each for as long as the specification lets it go on, and checks every result. It
 * makes no choices of its own, so its turns and its mover repeat it. The runner's machine must have no calls to make.
 */
export class WarmUp {
  readonly turns: Turn[] = [];
  readonly moves = new IntList();
  /** How many turns and moves had been made when it was last at rest. */
  readonly lastRest = { turns: 0, moves: 0 };
  /** After how many of its moves the latest turn came to places in the code that none before it had, such as a resize. */
  newGround: number[] = [];
  private movesBeforeTurn = 0;
  private readonly visited: Uint8Array;
  private readonly monitor: Monitor;
  private history = EMPTY_HISTORY;
  private collectAt = FIRST_COLLECTION;

  constructor(
    private readonly runner: Runner,
    private readonly specification: Specification,
    private readonly mover: Mover = runner,
  ) {
    this.monitor = new Monitor(specification);
    this.visited = new Uint8Array(runner.machine.runtime.program.sites.length + 1);
  }

  /** The threads that have yet to finish their turn. */
  get busy(): number {
    return this.runner.machine.actors();
  }

  get isAtRest(): boolean {
    return this.lastRest.turns === this.turns.length;
  }

  /** What the specification would do with the call, if a thread that is not busy made it now. */
  forecast(thread: number, call: Call): "returns" | "waits" | "refuses" {
    const { monitor, specification } = this;
    try {
      const after = monitor.after(this.history, [{ thread, isReturn: false, id: specification.callId(call) }]);
      return after < 0 ? "refuses" : monitor.shouldReturn(after) === 0 ? "waits" : "returns";
    } catch (error) {
      if (error instanceof UsageError) return "refuses";
      throw error;
    }
  }

  /** False if something has gone wrong: a fault, a wrong result, or a call that does not return. It cannot go on then. */
  perform(turn: Turn): boolean {
    const { machine } = this.runner;
    this.turns.push(turn);
    if (this.newGround.length > 0) this.newGround = [];
    this.movesBeforeTurn = this.moves.length;
    machine.assign(turn.thread, turn.calls);
    if (!this.proceed()) return false;
    if (this.busy === 0 && this.monitor.certainState(this.history) !== undefined) {
      this.lastRest.turns = this.turns.length;
      this.lastRest.moves = this.moves.length;
    }
    if (machine.runtime.top > this.collectAt) {
      machine.codec.collectGarbage();
      this.runner.work += machine.runtime.top;
      this.collectAt = Math.max(this.collectAt, 5 * machine.runtime.top);
    }
    return true;
  }

  /** The specification's state. This and `rest` are only for when it `isAtRest`. */
  get state(): number {
    return this.monitor.certainState(this.history)!;
  }

  rest(): Rest {
    const { machine } = this.runner;
    machine.threads.forEach((_, thread) => machine.assign(thread, []));
    return { memory: machine.codec.snapshot(), specification: this.specification.from(this.state) };
  }

  /** Goes on from a rest, after the machine has been used for something else. */
  resume({ memory }: Rest): void {
    const { machine } = this.runner;
    machine.codec.restore(memory);
    machine.threads.forEach((_, thread) => machine.assign(thread, []));
  }

  private proceed(): boolean {
    const { runner, monitor, specification, moves } = this;
    const { machine } = runner;
    for (let idle = 0, actors; (actors = machine.actors()) !== 0; idle++) {
      const { length } = moves;
      for (let rest = actors; rest !== 0; rest &= rest - 1) {
        const step = this.mover.move(firstActor(rest));
        if (step.outcome === "asleep") continue;
        moves.push(step.move);
        runner.work += WORK_PER_STEP;
        if (step.outcome !== "moved") return false;
        if (this.visited[step.site + 1] === 0) this.newGround.push(moves.length - this.movesBeforeTurn);
        this.visited[step.site + 1] = 1;
        if (!step.started && !step.returned) continue;
        this.history = monitor.after(this.history, eventsOf(specification, step));
        if (this.history < 0) return false;
        idle = 0;
      }
      if (idle < WAITING_STEPS && moves.length > length) continue;
      if (monitor.shouldReturn(this.history) === 0) return true;
      if (idle > PATIENCE || moves.length === length) return false;
    }
    return true;
  }
}
