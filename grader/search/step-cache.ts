import { threadOf, type Move } from "../machine/move.ts";
import type { StateTable } from "../machine/state-table.ts";
import type { Step } from "../machine/step.ts";
import type { Primitive } from "../program/program.ts";
import type { Pool } from "../runtime/pool.ts";
import { IntList } from "../support/int-list.ts";
import { WordTable } from "../support/word-table.ts";
import { isLong } from "./runner.ts";

// An entry's key is a memory, a thread part and a move. Then come the number of its step plus one, which is 0 in a free
// entry, and the memory and thread part that it leads to. Last is its work plus one if it is quiet, and otherwise 0.
const MEMORY = 0;
const PART = 1;
const MOVE = 2;
const STEP = 3;
const NEXT_MEMORY = 4;
const NEXT_PART = 5;
const QUIET_WORK = 6;
const WIDTH = 7;

export const NOT_QUIET = -1;

const NO_ENTRY = -1;
/** Where memory seldom repeats, as with a counter, remembering only costs. After this many entries it must pay. */
const FREE_ENTRIES = 1 << 15;

/**
 * What a move does depends only on the memory and on the thread that moves, and most such pairs occur in many states.
 * So each is run once. The search finds the same states in the same order as without this, for less work.
 */
export class StepCache {
  /** Open addressing. */
  private entries = new Int32Array(WIDTH * 256);
  private mask = 255;
  private count = 0;
  /** Few steps differ in more than the state that they lead to, so equal ones are kept once. */
  private readonly steps: Step[] = [];
  private readonly stepIds = new WordTable();
  private readonly stepWords = new IntList();
  private hits = 0;
  private misses = 0;
  /** The entry of the move that `recall` was last asked for. */
  private entry = NO_ENTRY;
  private move: Move = 0;
  private poolSizeBefore = 0;

  constructor(
    private readonly table: StateTable,
    private readonly pool: Pool,
  ) {}

  /** The step that the move takes from the state, if it is known. */
  recall(state: number, move: Move): Step | null {
    const { table } = this;
    const thread = threadOf(move);
    this.entry = NO_ENTRY;
    // Objects that another thread holds are numbered together with the memory, which a move could then renumber.
    if (this.misses > FREE_ENTRIES + Math.min(this.hits, table.count) || !table.othersStandAlone(state, thread))
      return null;
    this.entry = this.find(table.memoryOf(state), table.partOf(state, thread), move);
    const step = this.entries[this.entry + STEP];
    if (step === 0) {
      this.misses++;
      this.move = move;
      this.poolSizeBefore = this.pool.size;
      return null;
    }
    this.hits++;
    return this.steps[step - 1];
  }

  /**
   * `recall` and `addTarget` at once, for a remembered step that is quiet: it has no choices, and neither begins nor ends
   * a call. Nearly all of a lock's moves are such. Gives the target and charges the work, or else gives `NOT_QUIET`.
   */
  followQuiet(state: number, annotation: number, thread: number, meter: { work: number }): number {
    const { table, entries } = this;
    if (!table.allStandAlone) return NOT_QUIET;
    const entry = this.find(table.memoryOf(state), table.partOf(state, thread), thread);
    if (entries[entry + QUIET_WORK] === 0) return NOT_QUIET;
    this.hits++;
    meter.work += entries[entry + QUIET_WORK] - 1;
    return table.addChanged(state, annotation, entries[entry + NEXT_MEMORY], thread, entries[entry + NEXT_PART]);
  }

  /** Adds the state to which the step just recalled leads, as `StateTable.add` would. */
  addTarget(state: number, annotation: number, { thread }: Step): number {
    const { entries, entry } = this;
    return this.table.addChanged(state, annotation, entries[entry + NEXT_MEMORY], thread, entries[entry + NEXT_PART]);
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
    const { entries } = this;
    const { thread } = step;
    entries[entry + MEMORY] = table.memoryOf(state);
    entries[entry + PART] = table.partOf(state, thread);
    entries[entry + MOVE] = this.move;
    entries[entry + STEP] = 1 + this.intern(step, result, table.positionOf(state, thread));
    entries[entry + NEXT_MEMORY] = table.memoryOf(target);
    entries[entry + NEXT_PART] = table.partOf(target, thread);
    if (step.outcome === "moved" && step.choices === 1 && !step.started && !step.returned && !isLong(step))
      entries[entry + QUIET_WORK] = step.work + 1;
    if (2 * ++this.count > this.mask) this.grow();
  }

  /** The entry with this key, or the free one that it would get. */
  private find(memory: number, part: number, move: Move): number {
    const { entries, mask } = this;
    const hash = Math.imul(Math.imul(Math.imul(move, 0x85ebca6b) ^ part, 0xc2b2ae35) ^ memory, 0x9e3779b1);
    for (let slot = hash ^ (hash >>> 15); ; slot++) {
      const entry = WIDTH * (slot & mask);
      if (entries[entry + STEP] === 0) return entry;
      if (entries[entry + MEMORY] === memory && entries[entry + PART] === part && entries[entry + MOVE] === move)
        return entry;
    }
  }

  private grow(): void {
    const old = this.entries;
    const entries = (this.entries = new Int32Array(4 * old.length));
    this.mask = entries.length / WIDTH - 1;
    for (let from = 0; from < old.length; from += WIDTH) {
      if (old[from + STEP] === 0) continue;
      const entry = this.find(old[from + MEMORY], old[from + PART], old[from + MOVE]);
      for (let word = 0; word < WIDTH; word++) entries[entry + word] = old[from + word];
    }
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
