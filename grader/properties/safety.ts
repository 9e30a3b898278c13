import { IntList } from "../machine/int-list.ts";
import type { Machine } from "../machine/machine.ts";
import { WordTable } from "../machine/word-table.ts";
import { firstImpasse, isLinearizable, type HistoryEvent } from "../specification/history.ts";
import { Monitor, UNEXPLAINED } from "../specification/monitor.ts";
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
/** An event holds its thread, then this bit, then the id of its call or result. */
const RETURN = 16;
const ID_SHIFT = 5;

/** Checks whole histories. With many threads that is far cheaper than the monitor, which cannot look ahead to results. */
class HistoryJudge implements Judge {
  /** One word each, so that a history that was seen before costs no allocation. */
  private readonly events = new IntList();
  private readonly movesAtEvent = new IntList();
  private moves = 0;
  private accepted = new WordTable();

  constructor(
    private readonly specification: Specification,
    private readonly machine: Machine,
  ) {}

  beginRun(): void {
    this.events.length = this.movesAtEvent.length = this.moves = 0;
  }

  afterMove(): null {
    const { machine, specification } = this;
    this.moves++;
    if (!machine.started && !machine.returned) return null;
    const call = specification.callId(machine.call!);
    if (machine.started) this.record(call, 0);
    if (machine.returned) this.record(specification.resultId(call, machine.toValue(machine.result)), RETURN);
    return null;
  }

  private record(id: number, kind: number): void {
    this.events.push((id << ID_SHIFT) | kind | this.machine.thread);
    this.movesAtEvent.push(this.moves);
  }

  afterRun(): ReturnType<Judge["afterRun"]> {
    const { accepted, events, specification } = this;
    const { count } = accepted;
    if (accepted.add(events.items, 0, events.length) < count) return null;
    const history = events.toArray().map((word): HistoryEvent => {
      return { thread: word & (RETURN - 1), isReturn: (word & RETURN) !== 0, id: word >> ID_SHIFT };
    });
    const holds = isLinearizable(specification, history) !== false;
    if (!holds || count >= MAX_REMEMBERED_HISTORIES) this.accepted = new WordTable();
    if (holds) return null;
    return {
      violation: { kind: "not-linearizable" },
      moves: this.movesAtEvent.items[firstImpasse(specification, history).cannotFollow.end],
    };
  }
}
