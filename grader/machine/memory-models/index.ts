import type { MemoryModelName } from "../../support/check-names.ts";
import type { MemoryModelKind } from "../memory-model.ts";
import { c11 } from "./c11.ts";
import { sequentialConsistency } from "./sequential-consistency.ts";
import { totalStoreOrder } from "./total-store-order.ts";

export const MEMORY_MODELS: Record<MemoryModelName, MemoryModelKind> = {
  sc: sequentialConsistency,
  tso: totalStoreOrder,
  c11,
};
