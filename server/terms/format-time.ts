import { DateTime } from "luxon";

/** Such as `Sun 1 Nov 2026, 23:59 EST`. A time is never shown without its zone. */
export function formatTime(time: Date | string, timeZone: string): string {
  return DateTime.fromJSDate(new Date(time), { zone: timeZone }).toFormat("ccc d LLL yyyy, HH:mm ZZZZ", {
    locale: "en-US",
  });
}
