import type { Property } from "../strategies/types.ts";
import { EVERYONE, watchEntitlements } from "./progress.ts";

/** Under fair scheduling, some pending call returns, unless the specification itself keeps them all waiting. */
export const deadlockFreedom: Property = {
  name: "deadlock-freedom",
  isLiveness: true,
  forbidsHangs: true,
  watch(question, machine) {
    const { afterMove, mayAllWait, mayReturn } = watchEntitlements(question, machine);
    return {
      afterMove,
      loops: [
        {
          violation: { kind: "stuck" },
          allows: (_, returns) => !returns,
          mustMove: 0,
          fairTo: EVERYONE,
          startsAt: (annotation, pending) => (pending & mayReturn(annotation)) !== 0 && !mayAllWait(annotation),
        },
      ],
    };
  },
};
