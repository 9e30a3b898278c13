import type { MemoryModelKind } from "../memory-model.ts";
import { sequentialConsistency } from "./sequential-consistency.ts";

/** A race fails the run, so plain writes may as well be seen at once. The atomics are in `machine/c11/`. */
export const c11: MemoryModelKind = {
  label: "C11",
  appliesToRealThreads: false,
  hasOrderings: true,
  create: sequentialConsistency.create,
};
