import type { Visibility } from "../../grader/formats.ts";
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

export interface Grant extends Allowance {
  /** Text where the row came as JSON. */
  grantedAt?: Date | string | null;
}

/** An assignment's rules as they apply to one student, who may have an extension. */
export class Terms {
  readonly dueAt: Date | null;
  /** The last minute in which work is taken. */
  readonly closesAt: Date | null;
  readonly attemptLimit: number | null;
  readonly extensionDays: number;
  private readonly grantedAt: number;
  /** When it has closed for the student and for all who share their work. */
  private readonly closedForAllAt: Date | null;

  constructor(
    readonly rules: Rules,
    readonly timeZone: string,
    extension?: Grant | null,
    /** The longest extension among those who share the student's work. */
    partnerDays = 0,
  ) {
    this.extensionDays = extension?.days ?? 0;
    this.grantedAt = new Date(extension?.grantedAt ?? 0).getTime();
    this.dueAt = rules.dueAt && addDays(rules.dueAt, this.extensionDays, timeZone);
    this.closesAt = rules.lateUntil ? addDays(rules.lateUntil, this.extensionDays, timeZone) : this.dueAt;
    const closing = rules.lateUntil ?? rules.dueAt;
    this.closedForAllAt = closing && addDays(closing, Math.max(this.extensionDays, partnerDays), timeZone);
    this.attemptLimit = rules.attemptLimit === null ? null : rules.attemptLimit + (extension?.extraAttempts ?? 0);
  }

  isClosed(time: number): boolean {
    return this.closesAt !== null && isPast(this.closesAt, time);
  }

  private daysLateForClass(time: number): number {
    const { dueAt } = this.rules;
    return dueAt === null ? 0 : Math.max(0, daysPast(dueAt, time, this.timeZone));
  }

  daysLate(time: number): number {
    return Math.max(0, this.daysLateForClass(time) - this.extensionDays);
  }

  /**
   * How many days after the class's due time the work came, or 0 if it counts as on time. An extension makes only later
   * work count as on time: otherwise a poor submission from before it would become final and block a better one.
   */
  lateDayWhenSent(time: number): number {
    const day = this.daysLateForClass(time);
    return day <= this.extensionDays && time >= this.grantedAt ? 0 : day;
  }

  /**
   * The least visible kind of test that the student may see. Released grades stay hidden until their own deadline, and
   * that of a teammate who could still act on the results.
   */
  sight(time: number): Visibility {
    const closed = this.closedForAllAt !== null && isPast(this.closedForAllAt, time);
    if (this.rules.gradesReleased && (closed || this.closesAt === null)) return "after-release";
    return closed ? "after-deadline" : "visible";
  }
}
