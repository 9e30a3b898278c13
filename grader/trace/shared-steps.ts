import type { Choice, StateChange, Trace, TraceStep } from "./types.ts";

export type ShownRun = Pick<Trace, "start" | "steps" | "choices">;

/** A step's wording may change between releases. These say who moved, and how. */
const COMPARED = ["thread", "line", "file", "move", "starts", "returns", "folded"] as const;

/**
 * How many steps of a stored trace the current run takes too, with the same states and its moves still on offer.
 * It is -1 if they differ before the first step, and `Infinity` if they never differ.
 */
export function sharedSteps(stored: ShownRun, current: ShownRun): number {
  if (!isSameChange(stored.start, current.start) || !offersAll(stored.choices, current.choices)) return -1;
  const differs = (step: TraceStep, index: number): boolean =>
    !COMPARED.every((key) => agrees(step[key], current.steps[index]?.[key])) ||
    !offersAll(step.choices, current.steps[index].choices) ||
    !isSameChange(step.change, current.steps[index].change);
  const shared = stored.steps.findIndex(differs);
  return shared >= 0 ? shared : stored.steps.length === current.steps.length ? Infinity : stored.steps.length;
}

/** A later release may offer further moves. */
function offersAll(stored: Choice[] = [], current: Choice[] = []): boolean {
  return stored.every((choice) => current.some((other) => agrees(choice, other)));
}

/** A change leaves out a list that is empty. A whole change is missing where the state was too large to record. */
function isSameChange(stored: StateChange | undefined, current: StateChange | undefined): boolean {
  const nothing = { objects: [], removed: [], threads: [] };
  return !stored || !current || agrees({ ...nothing, ...stored }, { ...nothing, ...current });
}

/** Whether the current value says all that the stored one does. It may have further fields, from a later release. */
function agrees(stored: unknown, current: unknown): boolean {
  if (typeof stored !== "object" || stored === null) return stored === undefined || stored === current;
  if (typeof current !== "object" || current === null) return false;
  if (Array.isArray(stored) && stored.length !== (current as unknown[]).length) return false;
  return Object.entries(stored).every(([key, value]) => agrees(value, (current as Record<string, unknown>)[key]));
}
