import type { Property } from "../search/property.ts";
import { hasOrderings } from "../search/question.ts";
import { UsageError } from "../support/usage-error.ts";
import type { CheckSettings } from "./suite.ts";

export function isUnderC11({ memory = "sc" }: CheckSettings): boolean {
  return hasOrderings({ memory });
}

/** Throws a `UsageError` for settings that do not go with the memory model. */
export function checkMemorySettings(
  { memory = "sc", withhold, reach, mayWait }: CheckSettings,
  property: Property,
): void {
  if (!hasOrderings({ memory })) {
    if (withhold) throw new UsageError(`Orderings change nothing under ${memory}, so withhold needs memory: c11.`);
    return;
  }
  const refused = property.needsRealTime ? property.name : reach ? "reach" : mayWait ? "mayWait" : null;
  if (refused)
    throw new UsageError(
      `${refused} goes by which call came first in real time, and under ${memory} only happens-before counts. Use it in a test under sc.`,
    );
}
