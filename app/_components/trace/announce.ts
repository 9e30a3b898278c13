import { describePlace } from "../../../grader/program/place.ts";
import { remarkOnWait, sleepersOf, verbOfWait } from "./remarks.ts";
import { compare, sharedSlots, valueOf } from "./states.ts";
import type { Player } from "./use-player.ts";

/** The current step in words, for a screen reader. */
export function announce({ run, position, laps, remarks }: Player): string {
  const { steps, states, loopStart, branch } = run;
  const step = steps[position - 1];
  if (!step) return "At the start, before any step.";
  const [before, after] = [states[position - 1], states[position]];
  const changes = before && after ? compare(sharedSlots(after), sharedSlots(before)) : [];
  return [
    `Step ${position} of ${steps.length}`,
    loopStart !== null && position > loopStart && `In the loop, turn ${laps + 1}`,
    `Thread ${step.thread}${step.starts ? ` calls ${step.starts}` : ""}`,
    step.text && `${step.line === null ? "" : `${describePlace(step).replace(/^l/, "L")}: `}${step.text}`,
    ...(step.logs ?? []).map((output) => `Logs ${output}`),
    step.returns && `Returns from ${step.returns}`,
    ...changes.filter(({ changed }) => changed).map((slot) => `${slot.name} is now ${valueOf(slot)}`),
    remarks.get(position - 1),
    ...(position === steps.length ? sleepersOf(run) : []).map(
      (wait) => `Thread ${wait.thread} ${verbOfWait(run.kind)} ${wait.on}. ${remarkOnWait(wait, run.kind)}`,
    ),
    position === steps.length && branch?.outcome.message,
  ]
    .filter(Boolean)
    .join(". ");
}
