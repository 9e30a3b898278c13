import type { Visibility } from "../../grader/suite/visibility.ts";
import type { Assignment } from "../storage/generated/client.ts";
import { addDays, daysPast, isPast } from "./calendar.ts";

export type Rules = Pick<
  Assignment,
  | "dueAt"
  | "lateUntil"
  | "latePenalty"
  | "maxGraceDays"
  | "lateMayImprove"
  | "counting"
  | "attemptLimit"
  | "gradesReleased"
>;

export interface Allowance {
  days: number;
  extraAttempts: number;
}

/** An assignment's rules as they apply to one student, who may have an extension. */
export class Terms {
  readonly dueAt: Date | null;
  /** The last minute in which work is taken. */
  readonly closesAt: Date | null;
  readonly attemptLimit: number | null;
  readonly extensionDays: number;

  constructor(
    readonly rules: Rules,
    readonly timeZone: string,
    extension?: Allowance | null,
  ) {
    this.extensionDays = extension?.days ?? 0;
    this.dueAt = rules.dueAt && addDays(rules.dueAt, this.extensionDays, timeZone);
    this.closesAt = rules.lateUntil ? addDays(rules.lateUntil, this.extensionDays, timeZone) : this.dueAt;
    this.attemptLimit = rules.attemptLimit === null ? null : rules.attemptLimit + (extension?.extraAttempts ?? 0);
  }

  isClosed(time: number): boolean {
    return this.closesAt !== null && isPast(this.closesAt, time);
  }

  daysLate(time: number): number {
    const { dueAt } = this.rules;
    return dueAt === null ? 0 : Math.max(0, daysPast(dueAt, time, this.timeZone) - this.extensionDays);
  }

  /** How far into the tests the student sees. Releasing grades shows nothing to one whose deadline is still ahead. */
  sight(time: number): Visibility {
    const closed = this.isClosed(time);
    if (this.rules.gradesReleased && (closed || this.closesAt === null)) return "after-release";
    return closed ? "after-deadline" : "visible";
  }
}
