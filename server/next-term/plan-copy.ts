// What a copy of a course would hold, and when. The preview and the copy both go by it.
import { DateTime } from "luxon";
import type { Assignment } from "../storage/generated/client.ts";
import { addDays } from "../terms/calendar.ts";

export const TIMES = ["releaseAt", "dueAt", "lateUntil"] as const;

type Times = Pick<Assignment, (typeof TIMES)[number]>;

export interface CopyOptions {
  days: number;
  /** Whether an assignment that was shown with no release time is shown in the copy too. */
  showUndated: boolean;
}

export interface Schedule extends Times {
  listed: boolean;
  /** What staff should look at before they copy. */
  notes: string[];
}

/**
 * Times keep their place on the wall clock. A copy is hidden unless its release time is still to come, as it would
 * otherwise be open to the first student who is added, and with a deadline that has passed, so would its later tests.
 */
export function scheduleOf(
  original: Times & { listed: boolean },
  { days, showUndated }: CopyOptions,
  timeZone: string,
): Schedule {
  const [releaseAt, dueAt, lateUntil] = TIMES.map((key) => original[key] && addDays(original[key], days, timeZone));
  const times = { releaseAt, dueAt, lateUntil };
  const now = new Date();
  const isPast = Object.values(times).some((time) => time !== null && time <= now);
  const clockOf = (time: Date | null): string | null =>
    time && DateTime.fromJSDate(time, { zone: timeZone }).toFormat("HH:mm");
  const skipped = TIMES.filter((key) => clockOf(original[key]) !== clockOf(times[key]));
  const present = Object.values(times).filter((time) => time !== null);
  const isInOrder = present.every((time, index) => index === 0 || present[index - 1] < time);
  const notes = [
    ...(isPast ? ["A new date is in the past."] : []),
    ...skipped.map(
      (key) => `The clocks skip ${clockOf(original[key])} on the new day, so it becomes ${clockOf(times[key])}.`,
    ),
    ...(isInOrder ? [] : ["The change of the clocks puts its times out of order. Correct them in the copy."]),
  ];
  const listed = original.listed && !isPast && isInOrder && (releaseAt !== null || showUndated);
  return { ...times, listed, notes };
}
