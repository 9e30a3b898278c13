// Deadlines are whole minutes on the course's wall clock. Days are calendar days, so one may have 23 or 25 hours.
import { DateTime } from "luxon";

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

/** When the clocks go back, a time happens twice. The second costs nobody anything. */
export function lastOccurrence(time: DateTime): Date {
  return new Date(Math.max(...time.getPossibleOffsets().map((possible) => possible.toMillis())));
}

// Zone arithmetic takes about 0.1 ms, and a gradebook asks the same few questions thousands of times.
const shifted = new Map<number, Map<string, number[]>>();
const MAX_REMEMBERED = 1000;

/** The same time on the wall clock, some days later. */
export function addDays(time: Date, days: number, timeZone: string): Date {
  if (days === 0) return time;
  if (shifted.size >= MAX_REMEMBERED) shifted.clear();
  const byZone = shifted.get(time.getTime()) ?? new Map<string, number[]>();
  const byDays = byZone.get(timeZone) ?? [];
  if (byDays[days] === undefined) {
    byDays[days] = lastOccurrence(DateTime.fromJSDate(time, { zone: timeZone }).plus({ days })).getTime();
    shifted.set(time.getTime(), byZone.set(timeZone, byDays));
  }
  return new Date(byDays[days]);
}

/** Work that is due at 23:59 is on time at 23:59:59. */
export function isPast(deadline: Date, time: number): boolean {
  return time >= deadline.getTime() + MINUTE;
}

/** The least number of days to add to a deadline for `time` to meet it. */
export function daysPast(deadline: Date, time: number, timeZone: string): number {
  if (!isPast(deadline, time)) return 0;
  let days = Math.max(1, Math.floor((time - deadline.getTime()) / DAY) - 1);
  while (isPast(addDays(deadline, days, timeZone), time)) days++;
  return days;
}
