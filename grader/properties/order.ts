import { actorsIn } from "../machine/move.ts";
import type { Step } from "../machine/step.ts";
import { formatValue, THREW } from "../runtime/value.ts";
import { historyAfter } from "../search/follow-history.ts";
import type { Property, Watcher } from "../search/property.ts";
import type { Question } from "../search/question.ts";
import type { Runner } from "../search/runner.ts";
import { SoloRuns } from "../search/solo-runs.ts";
import { eventsOf } from "../specification/events.ts";
import { Monitor } from "../specification/monitor.ts";
import { joinWords } from "../support/phrases.ts";
import { safety } from "./safety.ts";

/**
 * Linearizability lets a pending call take effect as late as it likes, so what a specification says about who is
 * already waiting binds nothing. This is `safety` with one more rule: whenever every thread that is inside a call has
 * to wait, each of those calls has taken effect at least up to a `waitUntil`.
 */
export const order: Property = {
  name: "order",
  isLiveness: false,
  forbidsHangs: false,
  seesEveryWait: true,
  needsRealTime: true,
  watch,
  judgeHistory: safety.judgeHistory,
};

function watch({ specification, limits }: Question, runner: Runner): Watcher {
  const monitor = new Monitor(specification);
  const soloRuns = new SoloRuns(runner, limits);
  return {
    beforeMoves(annotation, restore) {
      const settled = monitor.withAllBegun(annotation);
      if (settled === annotation) return annotation;
      return soloRuns.allHaveToWait(actorsIn(runner.machine.pending()), restore) ? settled : annotation;
    },
    afterStep(annotation, step) {
      const after = historyAfter(monitor, annotation, step);
      if (after !== "unsafe-run") return after;
      return { kind: "out-of-turn", reason: reasonAgainst(monitor, annotation, step) };
    },
  };
}

function reasonAgainst(monitor: Monitor, before: number, step: Step): string {
  const { specification } = monitor;
  const called = monitor.after(before, eventsOf(specification, step).slice(0, -1));
  const { results, messages } = monitor.expectedOf(called, step.thread);
  // The last is from before the other waiting calls take effect, so it speaks of them as waiting, which they are.
  if (results.length === 0) return messages.at(-1) ?? "it should have waited";
  if (results.every((result) => specification.results[result] === THREW)) return "it should have thrown an exception";
  const values = results.map((result) => formatValue(specification.results[result]));
  return `it should have returned ${joinWords(values, "or")}`;
}
