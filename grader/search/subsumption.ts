import type { StateTable } from "../machine/state-table.ts";
import type { Monitor } from "../specification/monitor.ts";
import { IntList } from "../support/int-list.ts";
import { WordTable } from "../support/word-table.ts";

const NONE = -1;
/** Where the machine's state decides the history, as with a lock, comparing only costs. After this many states it must pay. */
const FREE_STATES = 1 << 13;
const STATES_PER_SPARED = 64;

/**
 * Finds the states that a search for `safety` need not follow. Of two that differ only in their history, the one with
 * fewer explanations fails whenever the other would, by the same moves: an antichain, as in De Wulf and others (2006).
 */
export class Subsumption {
  private readonly machineStates = new WordTable();
  /** The states that nothing subsumes are in one linked list for each state of the machine. */
  private readonly first = new IntList();
  private readonly next = new IntList();
  private readonly isDropped = new IntList();
  private spared = 0;

  constructor(
    private readonly table: StateTable,
    private readonly monitor: Monitor,
  ) {}

  /** Takes in the states below `end`. Breadth first, that is a whole level, so no state gives way to a deeper one. */
  compareUpTo(end: number): void {
    const { next } = this;
    while (next.length < end && next.length < FREE_STATES + STATES_PER_SPARED * this.spared) this.compare(next.length);
  }

  isSubsumed(state: number): boolean {
    return state < this.isDropped.length && this.isDropped.items[state] === 1;
  }

  private compare(state: number): void {
    const { table, monitor, first, next } = this;
    const machineState = table.numberWithoutAnnotation(state, this.machineStates);
    if (machineState === first.length) first.push(NONE);
    next.push(NONE);
    this.isDropped.push(0);
    const history = table.annotationOf(state);
    for (let other = first.items[machineState]; other !== NONE; other = next.items[other])
      if (monitor.isAsStrictAs(table.annotationOf(other), history)) return this.drop(state);
    let last = state;
    for (let other = first.items[machineState]; other !== NONE; other = next.items[other]) {
      if (monitor.isAsStrictAs(history, table.annotationOf(other))) this.drop(other);
      else last = next.items[last] = other;
    }
    next.items[last] = NONE;
    first.items[machineState] = state;
  }

  private drop(state: number): void {
    this.isDropped.items[state] = 1;
    this.spared++;
  }
}
