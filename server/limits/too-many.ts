import { Refusal } from "../refusal.ts";

/** A refusal that time will lift. */
export class TooMany extends Refusal {
  constructor(
    reason: string,
    readonly retryAfterSeconds: number,
  ) {
    super("too-many", `${reason} Try again in ${describeWait(retryAfterSeconds)}.`);
  }
}

export function secondsLeft({ msBeforeNext }: { msBeforeNext: number }): number {
  return Math.max(1, Math.ceil(msBeforeNext / 1000));
}

function describeWait(seconds: number): string {
  if (seconds > 90) return `${Math.ceil(seconds / 60)} minutes`;
  return seconds === 1 ? "a second" : `${seconds} seconds`;
}
