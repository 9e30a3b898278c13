import { threadOf, type Move } from "../machine/move.ts";
import type { StateTable } from "../machine/state-table.ts";
import type { Step } from "../machine/step.ts";
import type { Primitive } from "../program/program.ts";
import type { Pool } from "../runtime/pool.ts";
import { IntList } from "../support/int-list.ts";
import { WordTable } from "../support/word-table.ts";
import { isLong } from "./runner.ts";

// The words of an entry: the number of its step plus one, and the memory and thread part that it leads to.
const [STEP, MEMORY, PART, WIDTH] = [0, 1, 2, 3];

const NO_ENTRY = -1;
/** Where memory seldom repeats, as with a counter, remembering only costs. After this many entries it must pay. */
const FREE_ENTRIES = 1 << 15;

/**
 * What a move does depends only on the memory and on the thread that moves, and most such pairs occur in many states.
 * So each is run once. The search finds the same states in the same order as without this, for less work.
 */
export class StepCache {
  private readonly key = new Int32Array(3);
  private readonly keys = new WordTable(this.key.length);
  private readonly entries = new IntList();
  /** Few steps differ in more than the state that they lead to, so equal ones are kept once. */
  private readonly steps: Step[] = [];
  private readonly stepIds = new WordTable();
  private readonly stepWords = new IntList();
  private hits = 0;
  /** The entry of the move that `recall` was last asked for. */
  private entry = NO_ENTRY;
  private poolSizeBefore = 0;

  constructor(
    private readonly table: StateTable,
    private readonly pool: Pool,
  ) {}

  /** The step that the move takes from the state, if it is known. */
  recall(state: number, move: Move): Step | null {
    const { table, key, keys, entries } = this;
    const thread = threadOf(move);
    this.entry = NO_ENTRY;
    // Objects that another thread holds are numbered together with the memory, which a move could then renumber.
    if (keys.count > FREE_ENTRIES + Math.min(this.hits, table.count) || !table.othersStandAlone(state, thread))
      return null;
    key[0] = table.memoryOf(state);
    key[1] = table.partOf(state, thread);
    key[2] = move;
    const entry = (this.entry = WIDTH * keys.add(key, 0, key.length));
    if (entry === entries.length) {
      entries.makeRoom(WIDTH);
      entries.length += WIDTH;
    }
    const step = entries.items[entry + STEP];
    if (step === 0) {
      this.poolSizeBefore = this.pool.size;
      return null;
    }
    this.hits++;
    return this.steps[step - 1];
  }

  /** Adds the state to which the step just recalled leads, as `StateTable.add` would. */
  addTarget(state: number, annotation: number, { thread }: Step): number {
    const { items } = this.entries;
    return this.table.addChanged(state, annotation, items[this.entry + MEMORY], thread, items[this.entry + PART]);
  }

  /** For the move that `recall` has just failed to find. The target is `state` if the thread was asleep. */
  remember(state: number, step: Step, target: number): void {
    const { table, entry } = this;
    if (entry === NO_ENTRY) return;
    // The runner must see gaps, and a value costs more work the first time that it is made.
    if (step.gap !== null || (this.pool.size !== this.poolSizeBefore && !isLong(step))) return;
    // These change other threads.
    if (step.spawned >= 0 || step.endsProgram) return;
    const result = step.returned ? step.result : undefined;
    if (typeof result === "object" && result !== null) return;
    const { items } = this.entries;
    items[entry + STEP] = 1 + this.intern(step, result, table.positionOf(state, step.thread));
    items[entry + MEMORY] = table.memoryOf(target);
    items[entry + PART] = table.partOf(target, step.thread);
  }

  private intern(step: Step, result: Primitive, callPosition: number): number {
    const { stepWords: words, pool } = this;
    words.length = 0;
    words.push(step.move);
    words.push(callPosition);
    words.push(
      +(step.outcome === "asleep") |
        (+step.started << 1) |
        (+step.returned << 2) |
        (+step.changesMemory << 3) |
        (+step.mayWake << 4) |
        (+step.timesOut << 5) |
        (+step.standsAside << 6) |
        (step.choices << 7),
    );
    words.push(pool.encode(result));
    words.push(pool.encode(step.sleepsFor));
    words.push(step.holder);
    words.push(step.work);
    words.push(step.site);
    step.footprint.appendTo(words);
    const id = this.stepIds.add(words.items, 0, words.length);
    if (id === this.steps.length) this.steps.push(step.copy());
    return id;
  }
}
