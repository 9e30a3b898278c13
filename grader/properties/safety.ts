import type { Machine } from "../machine/machine.ts";
import { firstImpasse, isLinearizable, type HistoryEvent } from "../specification/history.ts";
import { Monitor, UNEXPLAINED } from "../specification/monitor.ts";
import { recordMove } from "../specification/record.ts";
import type { Specification } from "../specification/specification.ts";
import type { Judge, Property } from "../strategies/types.ts";
import { followMove } from "./progress.ts";

/** Every history is linearizable against the specification. That nothing throws is part of every property. */
export const safety: Property = {
  name: "safety",
  isLiveness: false,
  forbidsHangs: false,
  watch(question, machine) {
    const monitor = new Monitor(question.specification);
    return {
      afterMove(annotation) {
        const after = followMove(monitor, question, machine, annotation);
        return after === UNEXPLAINED ? { kind: "not-linearizable" } : after;
      },
    };
  },
  judge: ({ specification }, machine) => new HistoryJudge(specification, machine),
};

const MAX_REMEMBERED_HISTORIES = 100_000;

/** Checks whole histories. With many threads that is far cheaper than the monitor, which cannot look ahead to results. */
class HistoryJudge implements Judge {
  private events: HistoryEvent[] = [];
  private movesAtEvent: number[] = [];
  private moves = 0;
  private readonly accepted = new Set<string>();

  constructor(
    private readonly specification: Specification,
    private readonly machine: Machine,
  ) {}

  beginRun(): void {
    this.events = [];
    this.movesAtEvent = [];
    this.moves = 0;
  }

  afterMove(): null {
    this.moves++;
    recordMove(this.events, this.specification, this.machine);
    while (this.movesAtEvent.length < this.events.length) this.movesAtEvent.push(this.moves);
    return null;
  }

  afterRun(): ReturnType<Judge["afterRun"]> {
    const key = this.events.map(({ thread, id }) => id * 16 + thread).join();
    if (this.accepted.has(key)) return null;
    if (isLinearizable(this.specification, this.events) !== false) {
      if (this.accepted.size < MAX_REMEMBERED_HISTORIES) this.accepted.add(key);
      return null;
    }
    return {
      violation: { kind: "not-linearizable" },
      moves: this.movesAtEvent[firstImpasse(this.specification, this.events).cannotFollow.end],
    };
  }
}
