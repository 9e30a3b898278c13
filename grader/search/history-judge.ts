import type { Step } from "../machine/step.ts";
import { MAX_THREADS } from "../program/limits.ts";
import { hasEvents } from "../specification/events.ts";
import { firstImpasse, isLinearizable, type HistoryEvent } from "../specification/history.ts";
import { eventOfWord, QuickLinearizer, returnWord, startWord } from "../specification/quick-linearizer.ts";
import type { Specification } from "../specification/specification.ts";
import { IntList } from "../support/int-list.ts";
import { WordTable } from "../support/word-table.ts";
import type { Violation } from "./finding.ts";
import type { Judge } from "./property.ts";

export function judgeHistory(
  specification: Specification,
  history: readonly HistoryEvent[],
  budget?: number,
): Violation | null {
  return isLinearizable(specification, history, budget) === false ? { kind: "not-linearizable" } : null;
}

/** In events. */
const SHORT_HISTORY = 16;
const MAX_REMEMBERED_HISTORIES = 100_000;
/** A call that stays open through a long history may take effect at any point of it, which multiplies the ways to try. */
const CONFIGURATIONS_PER_EVENT = 4;

/** Checks whole histories. With many threads that is far cheaper than the monitor, which cannot look ahead to results. */
export class HistoryJudge implements Judge {
  readonly needsOnlyHistory = true;
  /** One word each, so that a history that was seen before costs no allocation. */
  private readonly events = new IntList();
  private readonly movesAtEvent = new IntList();
  /** By thread: the id of its latest call. */
  private readonly pendingCalls = new Int32Array(MAX_THREADS);
  private moves = 0;
  private accepted = new WordTable();
  private quick?: QuickLinearizer;

  constructor(
    private readonly specification: Specification,
    private readonly budget: number,
  ) {}

  beginRun(): void {
    this.events.length = this.movesAtEvent.length = this.moves = 0;
  }

  afterStep(step: Step): boolean {
    this.moves++;
    if (hasEvents(step)) this.record(step);
    return false;
  }

  /** What `eventsOf` gives, as words. */
  private record({ thread, call, started, returned, result }: Step): void {
    const { specification, pendingCalls } = this;
    if (started) this.add(startWord(thread, (pendingCalls[thread] = specification.callId(call!))));
    if (returned) this.add(returnWord(thread, specification.resultId(pendingCalls[thread], result)));
  }

  private add(event: number): void {
    this.events.push(event);
    this.movesAtEvent.push(this.moves);
  }

  private isQuicklyExplained(): boolean {
    return this.events.length === 0 || (this.quick ??= new QuickLinearizer(this.specification)).findsOrder(this.events);
  }

  verdict(): ReturnType<Judge["verdict"]> {
    const { accepted, events, specification } = this;
    // A short history has most likely come before. A longer one is sooner explained than looked up and kept.
    const isShort = events.length <= SHORT_HISTORY;
    if (!isShort && this.isQuicklyExplained()) return null;
    const { count } = accepted;
    if (accepted.add(events.items, 0, events.length) < count) return null;
    if (count >= MAX_REMEMBERED_HISTORIES) this.accepted = new WordTable();
    if (isShort && this.isQuicklyExplained()) return null;
    const history = events.toArray().map(eventOfWord);
    const violation = judgeHistory(specification, history, this.budget + CONFIGURATIONS_PER_EVENT * history.length);
    if (violation) this.accepted = new WordTable();
    return (
      violation && { violation, moves: this.movesAtEvent.items[firstImpasse(specification, history).cannotFollow.end] }
    );
  }
}
