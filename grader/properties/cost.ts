import type { Property } from "../search/property.ts";

/** By itself it asks only that nothing faults. `grader/cost/` makes the runs, and counts. */
export const cost: Property = {
  name: "cost",
  isLiveness: false,
  forbidsHangs: false,
  appliesToPrograms: true,
  watch: () => ({}),
};
