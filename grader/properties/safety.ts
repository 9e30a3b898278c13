import { causalMonitorFor, historyAfter, monitorFor } from "../search/follow-history.ts";
import { HistoryJudge, judgeHistory } from "../search/history-judge.ts";
import type { Judge, Property } from "../search/property.ts";
import { hasOrderings, type Question } from "../search/question.ts";
import { EMPTY_HISTORY, Monitor } from "../specification/monitor.ts";

/** Every history is linearizable against the specification. */
export const safety: Property = {
  name: "safety",
  appliesToPrograms: true,
  isLiveness: false,
  forbidsHangs: false,
  allowsSymmetry: true,
  isDecidedByRealThreads: true,
  watch(question) {
    const monitor = monitorFor(question);
    return {
      monitor: monitor instanceof Monitor ? monitor : undefined,
      prefersStrictHistories: true,
      afterStep(annotation, step) {
        const after = historyAfter(monitor, annotation, step);
        return after === "unsafe-run" ? { kind: "not-linearizable" } : after;
      },
    };
  },
  judge: (question) =>
    hasOrderings(question)
      ? judgeCausally(question)
      : new HistoryJudge(question.specification, question.limits.historyBudget),
  judgeHistory,
};

/** Judges at each return: later calls could make a whole history linearizable although its start is not. */
function judgeCausally(question: Question): Judge {
  let monitor = causalMonitorFor(question);
  let state: ReturnType<typeof historyAfter> = EMPTY_HISTORY;
  let moves = 0;
  return {
    beginRun() {
      if (monitor.isSpent) monitor = causalMonitorFor(question);
      [state, moves] = [EMPTY_HISTORY, 0];
    },
    afterStep(step) {
      moves++;
      if (typeof state === "number") state = historyAfter(monitor, state, step);
      return state === "unsafe-run";
    },
    verdict: () => (state === "unsafe-run" ? { violation: { kind: "not-linearizable" }, moves } : null),
  };
}
