import { EVERY_ACTOR } from "../machine/move.ts";
import { watchWaits } from "../search/follow-history.ts";
import { forEachThread } from "../search/progress-rules.ts";
import type { Property } from "../search/property.ts";

/** Under fair scheduling, every pending call returns, unless the specification never gives it the chance. */
export const starvationFreedom: Property = {
  name: "starvation-freedom",
  isLiveness: true,
  forbidsHangs: true,
  allowsSymmetry: true,
  settings: ["fairness"],
  watch(question) {
    const { shouldReturn, ...history } = watchWaits(question);
    return {
      ...history,
      loops: forEachThread(question, (thread) => ({
        violation: { kind: "starvation", thread },
        allows: (actor, returns) => !(returns && actor === thread),
        mustMove: 0,
        fairTo: EVERY_ACTOR,
        isStronglyFair: question.fairness === "strong",
        startsAt: (annotation, pending) => (pending & shouldReturn(annotation) & (1 << thread)) !== 0,
      })),
    };
  },
};
