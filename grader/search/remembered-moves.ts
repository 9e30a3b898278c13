import { isFlush, SPURIOUS, threadOf, type Move } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import { IntList } from "../support/int-list.ts";
import { checkSlice } from "../support/time-slice.ts";
import { WordTable } from "../support/word-table.ts";
import { isLong, type Runner } from "./runner.ts";

const START = 0;
/** In place of a state: the run has left the table, and the machine makes its moves. */
const OUTSIDE = -1;
/** For all states together. A full table is still used, but no longer grows. */
const MAX_WORDS = 1 << 22;
/** Saving a larger state takes longer than the steps that it could spare. */
const MAX_STATE_WORDS = 256;
/** A move is remembered when it has been run this often. Most that are run once never are again. */
const VISITS = 2;

// A state's row has its actors, and then these two words for each actor. Until the move is remembered,
// its step counts down from 0 the times that it was run.
const [STEP, TARGET, WIDTH] = [0, 1, 2];

/**
 * Makes the moves of one run after another, all from the state that the machine is in at first. Runs begin alike, so
 * it keeps a table of the states near the start and of the moves between them, and runs code only beyond that.
 *
 * A run adds at most one state, as in Monte Carlo tree search. So the table grows where most runs go, and costs little
 * where states never repeat. A run takes the same steps as it would without the table. But saving a state renumbers its
 * objects, so footprints mean nothing here, and it drops an array's spare capacity, so growing again is a little work.
 */
export class RememberedMoves {
  /** Those that have something left to do. */
  actors = 0;
  private readonly states = new WordTable();
  private readonly rows = new IntList();
  private readonly rowLength: number;
  private readonly steps: Step[] = [];
  private readonly stepIds = new WordTable();
  private readonly stepKey = new Int32Array(5);
  /** Otherwise they change only when a call returns. */
  private readonly actorsComeAndGo: boolean;
  private state = START;

  /** Unless it `remembers`, the table has only the start, and the machine makes every move. */
  constructor(
    readonly runner: Runner,
    private readonly remembers: boolean,
  ) {
    const { threads, runtime, program } = runner.machine;
    this.actorsComeAndGo = runtime.model.delaysWrites || program !== null;
    this.rowLength = 1 + WIDTH * threads.length * (runtime.model.delaysWrites ? 2 : 1);
    this.addState();
  }

  restart(): void {
    checkSlice();
    this.enter(START);
    this.runner.work += this.states.lengthOf(START) >> 3;
  }

  get hasLeftTable(): boolean {
    return this.state === OUTSIDE;
  }

  move(move: Move): Step {
    return this.state === OUTSIDE ? this.run(move) : this.recall(move);
  }

  private run(move: Move): Step {
    const step = this.runner.move(move);
    if (step.returned || this.actorsComeAndGo) this.actors = this.runner.machine.actors();
    return step;
  }

  private recall(move: Move): Step {
    const { state, runner } = this;
    const column = threadOf(move) + (isFlush(move) ? runner.machine.threads.length : 0);
    const entry = state * this.rowLength + 1 + WIDTH * column;
    const { items } = this.rows;
    if (items[entry + STEP] <= 0 || move & SPURIOUS) return this.runAndRemember(move, entry);
    const step = this.steps[items[entry + STEP] - 1];
    this.enter(items[entry + TARGET]);
    runner.work += step.work;
    return step;
  }

  private enter(state: number): void {
    this.state = state;
    this.actors = this.rows.items[state * this.rowLength];
  }

  private runAndRemember(move: Move, entry: number): Step {
    const { states, state, runner } = this;
    const { codec, threads, runtime } = runner.machine;
    codec.restore(states.words.items.subarray(states.startOf(state), states.startOf(state + 1)));
    const { position } = threads[threadOf(move)];
    const poolSize = runtime.pool.size;
    const step = this.run(move);
    this.state = OUTSIDE;
    const hasRoom = states.lengthOf(state) <= MAX_STATE_WORDS && states.words.length + this.rows.length < MAX_WORDS;
    // A value costs more work the first time that it is made.
    if (!this.remembers || !hasRoom || !isRepeatable(step) || runtime.pool.size !== poolSize) return step;
    if (--this.rows.items[entry + STEP] > -VISITS) return step;

    const { count } = states;
    const target = step.outcome === "asleep" ? state : this.addState();
    this.rows.items[entry + STEP] = 1 + this.idOf(step, position);
    this.rows.items[entry + TARGET] = target;
    if (target < count) this.enter(target);
    return step;
  }

  private addState(): number {
    const { states, rows, rowLength } = this;
    const { machine } = this.runner;
    machine.codec.save(0);
    const state = states.add(machine.codec.out, 0, machine.codec.size);
    if (state * rowLength === rows.length) {
      rows.makeRoom(rowLength);
      rows.items[rows.length] = machine.actors();
      rows.length += rowLength;
    }
    return state;
  }

  /** Steps are kept once if they agree in all that a scheduler or a history needs. `position` stands for the call. */
  private idOf(step: Step, position: number): number {
    const { stepKey, steps } = this;
    const result = step.returned ? step.result : undefined;
    const isObject = typeof result === "object" && result !== null;
    stepKey[0] = step.normalMove;
    stepKey[1] = position;
    stepKey[2] = step.work;
    // An object has no word, so its step gets a key of its own.
    stepKey[3] = isObject ? steps.length : this.runner.machine.runtime.pool.encode(result);
    stepKey[4] =
      +isObject |
      (+(step.outcome === "asleep") << 1) |
      (+step.started << 2) |
      (+step.returned << 3) |
      (+step.changesMemory << 4) |
      (+step.mayWake << 5);
    const id = this.stepIds.add(stepKey, 0, stepKey.length);
    if (id === steps.length) steps.push(step.copy());
    return id;
  }
}

/** Whether the actor takes this step whenever it moves from that state, and the runner has only to count its work. */
function isRepeatable(step: Step): boolean {
  const { outcome, choices, move } = step;
  return (outcome === "moved" || outcome === "asleep") && choices === 1 && !(move & SPURIOUS) && !isLong(step);
}
