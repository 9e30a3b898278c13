import type { Turn } from "../runtime/scenario.ts";
import { UNFINISHED, type Specification } from "../specification/specification.ts";
import { UsageError } from "../support/usage-error.ts";

const REHEARSALS = 6;

/** Whether the turns can be repeated without end: the specification keeps none of them waiting, and does not grow. */
export function canRepeat(specification: Specification, turns: Turn[]): boolean {
  const sizes: number[] = [];
  let state = specification.initial;
  try {
    while (sizes.length < REHEARSALS) {
      for (const { thread, calls } of turns) {
        for (const call of calls) {
          const [outcome] = specification.advance(state, thread, specification.callId(call));
          if (outcome.result === UNFINISHED) return false;
          state = outcome.state;
        }
      }
      sizes.push(specification.sizeOf(state));
    }
  } catch (error) {
    if (error instanceof UsageError) return false;
    throw error;
  }
  return sizes.at(-1)! <= sizes[REHEARSALS / 2];
}
