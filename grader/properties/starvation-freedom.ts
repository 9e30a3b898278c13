import type { Property } from "../strategies/types.ts";
import { EVERYONE, forEachThread, watchEntitlements } from "./progress.ts";

/** Under fair scheduling, every pending call returns, unless the specification never gives it the chance. */
export const starvationFreedom: Property = {
  name: "starvation-freedom",
  isLiveness: true,
  forbidsHangs: true,
  watch(question, machine) {
    const { afterMove, mayAllWait, mayReturn } = watchEntitlements(question, machine);
    return {
      afterMove,
      loops: forEachThread(question, (thread) => ({
        violation: { kind: "starvation", thread },
        allows: (actor, returns) => !(returns && actor === thread),
        mustMove: 0,
        fairTo: EVERYONE,
        startsAt: (annotation, pending) =>
          (pending & mayReturn(annotation) & (1 << thread)) !== 0 && !mayAllWait(annotation),
      })),
    };
  },
};
