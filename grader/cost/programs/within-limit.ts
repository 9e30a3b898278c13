import { cost } from "../../properties/cost.ts";
import type { Judge, Property } from "../../search/property.ts";
import type { Question } from "../../search/question.ts";
import { startMachine } from "../../search/start.ts";
import { TickClocks, type TickLimit } from "../../search/tick-clocks.ts";
import { roundToHundredths } from "../settings.ts";

/** The program ends, and its work or span is within the limit. As a property, it lets a costly run be replayed and explored. */
export function withinLimit(tickLimit: TickLimit): Property {
  return { ...cost, forbidsHangs: true, tickLimit, judge: (question) => judgeByTicks(question, tickLimit) };
}

/** It waits for the end of the run, so that a trace shows the whole cost. */
function judgeByTicks(question: Question, { measure, bound }: TickLimit): Judge {
  const { ticks } = startMachine(question).setup;
  let clocks: TickClocks;
  let moves = 0;
  return {
    beginRun: () => void ([clocks, moves] = [new TickClocks(ticks), 0]),
    afterStep(step) {
      clocks.follow(step);
      moves++;
      return false;
    },
    verdict: () =>
      clocks.hasEnded && roundToHundredths(clocks[measure]) > bound
        ? { violation: { kind: "too-costly" }, moves }
        : null,
  };
}
