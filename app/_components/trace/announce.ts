import { describePlace } from "../../../grader/program/place.ts";
import { waitRowsOf } from "./lane-layout.ts";
import { remarkOnWait, verbOfWait } from "./remarks.ts";
import { compare, sharedSlots, valueOf } from "./states.ts";
import type { Player } from "./use-player.ts";

/** The current step in words, for a screen reader. */
export function announce({ run, position, laps, remarks }: Player): string {
  const { steps, states, loopStart, branch } = run;
  const step = steps[position - 1];
  if (!step) return "At the start, before any step.";
  const [before, after] = [states[position - 1], states[position]];
  const changes = before && after ? compare(sharedSlots(after), sharedSlots(before)) : [];
  const calls = [...(step.callsBefore ?? []), ...(step.starts ? [step.starts] : [])];
  return [
    `Step ${position} of ${steps.length}`,
    loopStart !== null && position > loopStart && `In the loop, turn ${laps + 1}`,
    `Thread ${step.thread}${calls.length > 0 ? ` calls ${calls.join(", then ")}` : ""}`,
    step.text && `${step.line === null ? "" : `${describePlace(step).replace(/^l/, "L")}: `}${step.text}`,
    step.spawned !== undefined && `Starts thread ${step.spawned}`,
    ...(step.logs ?? []).map((output) => `Logs ${output}`),
    step.returns && `Returns from ${step.returns}`,
    step.throwsFrom && `Throws out of ${step.throwsFrom}`,
    ...(step.callsAfter ?? []).map((call) => `Calls ${call}`),
    step.ends && "Ends",
    ...changes.filter(({ changed }) => changed).map((slot) => `${slot.name} is now ${valueOf(slot)}`),
    remarks.get(position - 1),
    ...(position === steps.length ? waitRowsOf(run) : []).map(
      ([wait, ...others]) =>
        `Thread ${wait.thread}${others.length > 0 ? `, like ${others.length} others,` : ""} ${verbOfWait(run.kind)} ${wait.on}. ${remarkOnWait(wait, run.kind)}`,
    ),
    position === steps.length && branch?.outcome.message,
  ]
    .filter(Boolean)
    .join(". ");
}
