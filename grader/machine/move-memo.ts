import { LONG_STEP_WORK } from "../program/limits.ts";
import { isReference } from "../runtime/words.ts";
import { IntList } from "./int-list.ts";
import type { Machine } from "./machine.ts";
import { threadOf, type Move } from "./move.ts";
import type { StateTable } from "./state-table.ts";
import { WordTable } from "./word-table.ts";

// The words of an outcome.
const [FLAGS, MEMORY, PART, RESULT, WORK, WIDTH] = [0, 1, 2, 3, 4, 5];
// Its flags. Above them are the number of choices and the position of the call.
const [KNOWN, MOVED, STARTED, RETURNED, CHANGED_SHARED, MAY_WAKE] = [1, 2, 4, 8, 16, 32];
const [CHOICES_SHIFT, POSITION_SHIFT] = [6, 12];

const NO_ENTRY = -1;
/** Where memory seldom repeats, as with a counter, remembering only costs. After this many entries it must pay. */
const FREE_ENTRIES = 1 << 15;

/**
 * What a move does depends only on the memory and on the thread that moves, and most such pairs occur in many states.
 * So each is run once. The search finds the same states in the same order, and counts the same work, as without this.
 * An observer of the machine would miss the moves that are not run.
 */
export class MoveMemo {
  /** Of the move that was last recalled: false if the thread was asleep. */
  moved = false;
  private readonly key = new Int32Array(3);
  private readonly keys = new WordTable(this.key.length);
  private readonly outcomes = new IntList();
  private hits = 0;
  /** Where the latest move's outcome is, or belongs. */
  private entry = NO_ENTRY;
  private workBefore = 0;
  private poolSizeBefore = 0;

  constructor(
    private readonly machine: Machine,
    private readonly table: StateTable,
  ) {}

  /** If the move is known, the machine tells of it as of its latest, but stays in whatever state it is in. */
  recall(state: number, move: Move): boolean {
    const { machine, table, key, keys, outcomes } = this;
    const thread = threadOf(move);
    this.entry = NO_ENTRY;
    // Objects that another thread holds are numbered together with the memory, which a move could then renumber.
    if (keys.count > FREE_ENTRIES + Math.min(this.hits, table.count) || !table.othersStandAlone(state, thread))
      return false;
    key[0] = table.memoryOf(state);
    key[1] = table.partOf(state, thread);
    key[2] = move;
    const entry = (this.entry = WIDTH * keys.add(key, 0, key.length));
    if (entry === outcomes.length) {
      outcomes.makeRoom(WIDTH);
      outcomes.length += WIDTH;
    }
    const flags = outcomes.items[entry + FLAGS];
    if (!(flags & KNOWN)) {
      this.workBefore = machine.work;
      this.poolSizeBefore = machine.pool.size;
      return false;
    }
    this.hits++;
    this.moved = (flags & MOVED) !== 0;
    machine.thread = thread;
    machine.started = (flags & STARTED) !== 0;
    machine.returned = (flags & RETURNED) !== 0;
    machine.changedShared = (flags & CHANGED_SHARED) !== 0;
    machine.mayWake = (flags & MAY_WAKE) !== 0;
    machine.choices = (flags >> CHOICES_SHIFT) & 63;
    if (flags & (STARTED | RETURNED)) machine.call = machine.scenario.threads[thread][flags >> POSITION_SHIFT];
    machine.result = outcomes.items[entry + RESULT];
    machine.work += outcomes.items[entry + WORK];
    return true;
  }

  /** Adds the state to which the recalled move leads, as `StateTable.add` would. */
  addTarget(state: number, annotation: number): number {
    const { items } = this.outcomes;
    const { entry } = this;
    return this.table.addChanged(state, annotation, items[entry + MEMORY], this.machine.thread, items[entry + PART]);
  }

  /** After `recall` has failed and the machine has made the move. The target is `state` if the thread was asleep. */
  remember(state: number, target: number, moved: boolean): void {
    const { machine, table, entry } = this;
    if (entry === NO_ENTRY) return;
    const work = machine.work - this.workBefore;
    // Long steps are rationed, a value costs more when it is new, and an object can only be read from the heap.
    if (work > LONG_STEP_WORK || machine.pool.size !== this.poolSizeBefore) return;
    if (machine.returned && isReference(machine.result)) return;
    const { items } = this.outcomes;
    items[entry + FLAGS] =
      KNOWN |
      (moved ? MOVED : 0) |
      (machine.started ? STARTED : 0) |
      (machine.returned ? RETURNED : 0) |
      (machine.changedShared ? CHANGED_SHARED : 0) |
      (machine.mayWake ? MAY_WAKE : 0) |
      (machine.choices << CHOICES_SHIFT) |
      (table.positionOf(state, machine.thread) << POSITION_SHIFT);
    items[entry + MEMORY] = table.memoryOf(target);
    items[entry + PART] = table.partOf(target, machine.thread);
    items[entry + RESULT] = machine.result;
    items[entry + WORK] = work;
  }
}
