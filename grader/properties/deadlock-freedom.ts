import { EVERY_ACTOR } from "../machine/move.ts";
import { watchWaits } from "../search/follow-history.ts";
import type { Property } from "../search/property.ts";

/** Under fair scheduling, some pending call returns, unless the specification itself keeps them all waiting. */
export const deadlockFreedom: Property = {
  name: "deadlock-freedom",
  appliesToPrograms: true,
  isLiveness: true,
  forbidsHangs: true,
  allowsSymmetry: true,
  isDecidedByRealThreads: true,
  settings: ["fairness"],
  watch(question) {
    const { shouldReturn, ...history } = watchWaits(question);
    return {
      ...history,
      loops: [
        {
          violation: { kind: "stuck" },
          allows: (_, returns) => !returns,
          mustMove: 0,
          fairTo: EVERY_ACTOR,
          isStronglyFair: question.fairness === "strong",
          startsAt: (annotation, pending) => (pending & shouldReturn(annotation)) !== 0,
        },
      ],
    };
  },
};
